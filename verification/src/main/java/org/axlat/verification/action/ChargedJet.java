package org.axlat.verification.action;

/** φ, with its derivative along one direction. */
record ChargedJet(Jet re, Jet im) {
  Jet norm2() {
    return re.squared().plus(im.squared());
  }

  ChargedJet minus(ChargedJet other) {
    return new ChargedJet(re.minus(other.re), im.minus(other.im));
  }

  /** |D⁺_μ φ|² = |U_μ φ₊_μ − φ|²/dx_μ², for the whole A_μ. */
  Jet covariantSquare(int mu, Jet gauge) {
    double spacing = gauge.value().box().spacing(mu);
    Jet angle = gauge.times(-spacing);
    Jet cos = angle.map(StrictMath::cos, x -> -StrictMath.sin(x));
    Jet sin = angle.map(StrictMath::sin, StrictMath::cos);
    ChargedJet carried =
        new ChargedJet(
            cos.times(re.up(mu)).minus(sin.times(im.up(mu))),
            cos.times(im.up(mu)).plus(sin.times(re.up(mu))));
    return carried.minus(this).norm2().times(1 / (spacing * spacing));
  }
}
