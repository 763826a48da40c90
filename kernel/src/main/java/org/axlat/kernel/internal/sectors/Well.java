package org.axlat.kernel.internal.sectors;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.formula.Formula;

/** A potential of one variable, with its first two derivatives. */
public final class Well {
  private final String name;
  private final Map<String, Double> constants;
  private final List<Formula> derivatives;

  /** Takes the setting that users know it by. Refuses a formula with a mistake. */
  public Well(String name, String text, String variable, Map<String, Double> constants) {
    this.name = name;
    this.constants = constants;
    Formula value = Formula.parse(text, variable, constants.keySet());
    Formula slope = value.derivative();
    derivatives = List.of(value, slope, slope.derivative());
  }

  /** Sets its constants, and has starts refused where it or its slope is not finite. */
  public void declare(Equations equations, Expr variable) {
    constants.forEach((constant, value) -> equations.set(symbol(constant), value));
    equations.requireFinite(name, value(variable));
    equations.requireFinite("the slope of " + name, slope(variable));
  }

  private Symbol symbol(String constant) {
    return new Symbol(name.substring(0, name.indexOf('.') + 1) + constant);
  }

  public Expr value(Expr x) {
    return derivative(0, x);
  }

  public Expr slope(Expr x) {
    return derivative(1, x);
  }

  public Expr curvature(Expr x) {
    return derivative(2, x);
  }

  private Expr derivative(int order, Expr x) {
    return derivatives.get(order).toExpr(x, constant -> symbol(constant).expr());
  }

  public String name() {
    return name;
  }

  public Map<String, Double> constants() {
    return constants;
  }

  /** Returns the derivative of order 0, 1 or 2, for one thread. */
  public DoubleUnaryOperator function(int order) {
    return derivatives.get(order).with(constants);
  }

  /** Returns the derivative of order 0, 1 or 2 at one value. */
  public double at(int order, double x) {
    return derivatives.get(order).at(x, constants);
  }
}
