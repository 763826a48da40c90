package org.axlat.verification.fields;

/** One complex number per site. */
public record Complex(Scalar re, Scalar im) {
  /** exp(i angle). */
  public static Complex phase(Scalar angle) {
    return new Complex(angle.map(StrictMath::cos), angle.map(StrictMath::sin));
  }

  public Complex up(int axis) {
    return new Complex(re.up(axis), im.up(axis));
  }

  public Complex down(int axis) {
    return new Complex(re.down(axis), im.down(axis));
  }

  public Complex conjugate() {
    return new Complex(re, im.times(-1));
  }

  public Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  public Complex minus(Complex other) {
    return new Complex(re.minus(other.re), im.minus(other.im));
  }

  public Complex times(double factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  public Complex times(Scalar factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  public Complex times(Complex other) {
    return new Complex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  /** |f|². */
  public Scalar norm2() {
    return re.squared().plus(im.squared());
  }

  public double largest() {
    return Math.max(re.largest(), im.largest());
  }
}
