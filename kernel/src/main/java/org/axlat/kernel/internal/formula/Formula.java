package org.axlat.kernel.internal.formula;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Uniforms;

/** A function of one variable and some named constants, as a user wrote it. It is immutable. */
public final class Formula {
  private final Term term;
  private final String variable;
  private final Set<String> constantsUsed;

  private Formula(Term term, String variable, Set<String> constantsUsed) {
    this.term = term;
    this.variable = variable;
    this.constantsUsed = constantsUsed;
  }

  /**
   * Reads a formula, which need not use all the {@code constants}.
   *
   * @throws FormulaException for a mistake in the text
   * @throws IllegalArgumentException for a constant whose name is malformed or taken
   */
  public static Formula parse(String text, String variable, Set<String> constants) {
    Parser parser = new Parser(text, variable, constants);
    Term term = parser.parse();
    return new Formula(term, variable, Collections.unmodifiableSet(parser.constantsUsed()));
  }

  public Formula derivative() {
    return new Formula(new Derivatives().of(term), variable, constantsUsed);
  }

  /** Returns the constants that the text names, in its order. A derivative has the same. */
  public Set<String> constantsUsed() {
    return constantsUsed;
  }

  /** Returns the value with the bits of the vector loops. For many values, use {@link #with}. */
  public double at(double x, Map<String, Double> constants) {
    return with(constants).applyAsDouble(x);
  }

  /** Returns the function for these constants. It allocates nothing, and serves one thread. */
  public DoubleUnaryOperator with(Map<String, Double> constants) {
    Parameters values = new Parameters();
    for (String name : constantsUsed) {
      Double value = constants.get(name);
      if (value == null) {
        throw new IllegalArgumentException("the constant " + name + " has no value");
      }
      values.set(new Symbol(name), value);
    }
    Symbol argument = new Symbol(variable);
    Parameters.Cell cell = values.cell(argument);
    Expr expr = toExpr(argument.expr(), name -> new Symbol(name).expr());
    Uniforms result = new Uniforms(List.of(expr), values::cell);
    return x -> {
      cell.set(x);
      return result.evaluate()[0];
    };
  }

  /** Returns it as arithmetic on {@code x} and on what {@code constant} gives for each name. */
  public Expr toExpr(Expr x, Function<String, Expr> constant) {
    return new Lowering(x, constant).of(term);
  }
}
