package org.axlat.verification.fields;

import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.Lattice;

/** One wave vector of a box, k = 2π (l/Lx, m/Ly, n/Lz), and fields that depend on k·x alone. */
public record PlaneWave(Lattice lattice, int l, int m, int n) {
  public double k(int axis) {
    int mode = axis == Box.X ? l : axis == Box.Y ? m : n;
    return 2 * Math.PI * mode / (lattice.size(axis) * lattice.dx());
  }

  public double[] continuumMomentum() {
    return new double[] {k(Box.X), k(Box.Y), k(Box.Z)};
  }

  /** (2/dx) sin(kᵢdx/2). */
  public double[] latticeMomentum() {
    double half = lattice.dx() / 2;
    double[] momentum = continuumMomentum();
    for (int i = 0; i < 3; i++) {
      momentum[i] = StrictMath.sin(momentum[i] * half) / half;
    }
    return momentum;
  }

  public static double length(double[] v) {
    return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
  }

  public Scalar onSites(DoubleUnaryOperator ofPhase) {
    Box box = Box.of(lattice);
    return box.field(
        site -> {
          double phase = 0;
          for (int i = 0; i < 3; i++) {
            // Whole turns are dropped before they cost digits.
            phase += Math.IEEEremainder(k(i) * box.dx() * box.coordinate(site, i), 2 * Math.PI);
          }
          return ofPhase.applyAsDouble(phase);
        });
  }

  /**
   * u cos θ − helicity v sin θ in the middle of the links, with θ = k·x + shift and u × v along the
   * momentum. Its curl is helicity × |momentum| times itself. A zero momentum counts as along z.
   */
  public Vec helix(double[] momentum, int helicity, double shift) {
    double azimuth = StrictMath.atan2(momentum[1], momentum[0]);
    double polar = StrictMath.atan2(StrictMath.hypot(momentum[0], momentum[1]), momentum[2]);
    double[] u = {
      StrictMath.cos(polar) * StrictMath.cos(azimuth),
      StrictMath.cos(polar) * StrictMath.sin(azimuth),
      -StrictMath.sin(polar)
    };
    double[] v = {-StrictMath.sin(azimuth), StrictMath.cos(azimuth), 0};
    return Vec.of(
        i ->
            onSites(
                phase -> {
                  double theta = phase + k(i) * lattice.dx() / 2 + shift;
                  return u[i] * StrictMath.cos(theta) - helicity * v[i] * StrictMath.sin(theta);
                }));
  }
}
