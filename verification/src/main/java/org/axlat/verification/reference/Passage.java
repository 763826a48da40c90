package org.axlat.verification.reference;

import java.util.List;
import java.util.stream.Stream;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;

/** One step, with the drifts that it is made of. */
public record Passage(Equations equations, List<Drift> drifts, State end) {
  /** Q(n + ½). */
  public Scalar charge() {
    return moves()
        .map(move -> move.charge(equations.flux()))
        .reduce(Scalar::plus)
        .orElseThrow()
        .times(1 / equations.dt());
  }

  /** Kⁱ(n + ½). */
  public Vec current() {
    return moves().map(Move::current).reduce(Vec::plus).orElseThrow().times(1 / equations.dt());
  }

  private Stream<Move> moves() {
    return drifts.stream().flatMap(drift -> drift.moves().stream());
  }
}
