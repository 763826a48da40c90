package org.axlat.kernel.internal.sectors.gravity;

/** The history s = (1 + q H₀ τ)^(1/q) of a fluid with p = w ρ, where q = 3(1 + w)/2 − α. */
public record PowerLaw(double w, double hubble, double alpha) {
  private double q() {
    return 1.5 * (1 + w) - alpha;
  }

  public double scaleFactor(double time) {
    // Through log1p, so that a q which is zero but for rounding gives the exponential.
    double x = q() * hubble * time;
    return StrictMath.exp(hubble * time * (x == 0 ? 1 : StrictMath.log1p(x) / x));
  }

  /** Returns (ds/dτ)/s. */
  double growth(double time) {
    return hubble / (1 + q() * hubble * time);
  }

  /** Returns the time at which s diverges, or infinity. */
  public double end() {
    return q() * hubble < 0 ? -1 / (q() * hubble) : Double.POSITIVE_INFINITY;
  }
}
