package org.axlat.verification;

/** One complex number per site. */
record Complex(Scalar re, Scalar im) {
  /** exp(i angle). */
  static Complex phase(Scalar angle) {
    return new Complex(angle.map(StrictMath::cos), angle.map(StrictMath::sin));
  }

  Complex up(int axis) {
    return new Complex(re.up(axis), im.up(axis));
  }

  Complex down(int axis) {
    return new Complex(re.down(axis), im.down(axis));
  }

  Complex conjugate() {
    return new Complex(re, im.times(-1));
  }

  Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  Complex minus(Complex other) {
    return new Complex(re.minus(other.re), im.minus(other.im));
  }

  Complex times(double factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  Complex times(Scalar factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  Complex times(Complex other) {
    return new Complex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  /** |f|². */
  Scalar norm2() {
    return re.squared().plus(im.squared());
  }

  double largest() {
    return Math.max(re.largest(), im.largest());
  }
}
