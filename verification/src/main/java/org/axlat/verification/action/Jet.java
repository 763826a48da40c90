package org.axlat.verification.action;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.axlat.verification.fields.Scalar;

/**
 * A field with its derivative along one direction in the space of histories. The chain rule carries
 * the derivative through the action, so it is exact to rounding, as no finite difference is.
 */
public record Jet(Scalar value, Scalar slope) {
  /** A field that the direction leaves alone. */
  static Jet held(Scalar value) {
    return new Jet(value, value.times(0));
  }

  /** Σᵢ term(i) over the axes of space. */
  public static Jet sum(IntFunction<Jet> term) {
    return term.apply(0).plus(term.apply(1)).plus(term.apply(2));
  }

  public Jet plus(Jet other) {
    return new Jet(value.plus(other.value), slope.plus(other.slope));
  }

  public Jet minus(Jet other) {
    return new Jet(value.minus(other.value), slope.minus(other.slope));
  }

  public Jet times(Jet other) {
    return new Jet(
        value.times(other.value), slope.times(other.value).plus(value.times(other.slope)));
  }

  public Jet times(double factor) {
    return linear(f -> f.times(factor));
  }

  public Jet squared() {
    return times(this);
  }

  public Jet sin() {
    return new Jet(value.map(StrictMath::sin), slope.times(value.map(StrictMath::cos)));
  }

  public Jet cos() {
    return new Jet(value.map(StrictMath::cos), slope.times(value.map(x -> -StrictMath.sin(x))));
  }

  public Jet up(int axis) {
    return linear(f -> f.up(axis));
  }

  public Jet forward(int axis) {
    return linear(f -> f.forward(axis));
  }

  public Jet backward(int axis) {
    return linear(f -> f.backward(axis));
  }

  public Jet meanUp(int axis) {
    return linear(f -> f.meanUp(axis));
  }

  public Jet meanDown(int axis) {
    return linear(f -> f.meanDown(axis));
  }

  /** The sum of the magnitudes that make up the derivative of the lattice sum. */
  public double slopeTerms() {
    return slope.map(Math::abs).sum();
  }

  private Jet linear(UnaryOperator<Scalar> operator) {
    return new Jet(operator.apply(value), operator.apply(slope));
  }
}
