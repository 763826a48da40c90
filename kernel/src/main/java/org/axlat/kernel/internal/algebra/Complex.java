package org.axlat.kernel.internal.algebra;

import org.axlat.kernel.internal.lattice.Axis;

/** A complex formula. */
public record Complex(Expr re, Expr im) {
  public Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  public Complex minus(Complex other) {
    return plus(other.times(Expr.number(-1)));
  }

  public Complex times(Expr real) {
    return new Complex(real.times(re), real.times(im));
  }

  public Complex times(Complex other) {
    return new Complex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public Complex conjugate() {
    return new Complex(re, im.times(-1));
  }

  /** |z|². */
  public Expr norm() {
    return re.squared().plus(im.squared());
  }

  public Complex up(Axis axis) {
    return new Complex(re.up(axis), im.up(axis));
  }

  public Complex down(Axis axis) {
    return new Complex(re.down(axis), im.down(axis));
  }

  public Complex shifted(Axis axis, int by) {
    return new Complex(re.shifted(axis, by), im.shifted(axis, by));
  }
}
