package org.axlat.kernel.internal.engine;

import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.compiler.Total;

/**
 * A term of the Hamiltonian. Its physical density is s^(power − 3) times its entry.
 *
 * @param half the half of the step that holds it fixed
 * @param pieces its entry, by the flow that each piece makes; a term of the kick has one, unnamed
 */
public record Energy(Column column, Half half, int power, Map<String, Expr> pieces) {
  public static Energy ofKick(Column column, int power, Expr entry) {
    return new Energy(column, Half.KICK, power, Map.of("", entry));
  }

  public static Energy ofDrift(Column column, int power, String flow, Expr entry) {
    return new Energy(column, Half.DRIFT, power, Map.of(flow, entry));
  }

  public Expr entry() {
    return Expr.sum(pieces.values());
  }

  /** Returns the mean of its entry in a row, with all fields at one time. */
  public Expr mean() {
    return entry().isUniform() ? entry() : total().symbol().expr();
  }

  Total total() {
    return Total.sum(column.name());
  }
}
