package org.axlat.verification.action;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.Curve;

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

  Jet over(Jet other) {
    return times(other.map(x -> 1 / x, x -> -1 / (x * x)));
  }

  Jet map(DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
    return new Jet(value.map(function), slope.times(value.map(derivative)));
  }

  Jet map(Curve potential) {
    return map(potential.value(), potential.slope());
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

  /** The derivative of the sum of all terms at all sites, over the sum of its magnitudes. */
  static double relativeSlope(List<Jet> terms) {
    return Claim.relative(
        terms.stream().mapToDouble(term -> term.slope().sum()).sum(),
        terms.stream().mapToDouble(Jet::slopeTerms).sum());
  }

  private Jet linear(UnaryOperator<Scalar> operator) {
    return new Jet(operator.apply(value), operator.apply(slope));
  }
}
