package org.axlat.verification.fields;

import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.Lattice;

/** One wave vector of a box, k = 2π (l/Lx, m/Ly, n/Lz), and fields that depend on k·x alone. */
public record PlaneWave(Lattice lattice, int l, int m, int n) {
  /** Unit vectors u and v, with u × v along a momentum. A zero momentum counts as along z. */
  public record Frame(double polar, double azimuth) {
    double u(int axis) {
      return switch (axis) {
        case Box.X -> StrictMath.cos(polar) * StrictMath.cos(azimuth);
        case Box.Y -> StrictMath.cos(polar) * StrictMath.sin(azimuth);
        default -> -StrictMath.sin(polar);
      };
    }

    double v(int axis) {
      return axis == Box.X ? -StrictMath.sin(azimuth) : axis == Box.Y ? StrictMath.cos(azimuth) : 0;
    }

    /** The polarisation uᵢuⱼ − vᵢvⱼ. */
    public double plus(int i, int j) {
      return u(i) * u(j) - v(i) * v(j);
    }

    /** The polarisation uᵢvⱼ + vᵢuⱼ. */
    public double cross(int i, int j) {
      return u(i) * v(j) + v(i) * u(j);
    }
  }

  public static Frame frame(double[] momentum) {
    return new Frame(
        StrictMath.atan2(StrictMath.hypot(momentum[0], momentum[1]), momentum[2]),
        StrictMath.atan2(momentum[1], momentum[0]));
  }

  public int wavelengths(int axis) {
    return axis == Box.X ? l : axis == Box.Y ? m : n;
  }

  public double k(int axis) {
    return 2 * Math.PI * wavelengths(axis) / (lattice.size(axis) * lattice.dx());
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
   * u cos θ − helicity v sin θ in the middle of the links, with θ = k·x + shift, in the momentum's
   * frame. Its curl is helicity × |momentum| times itself.
   */
  public Vec helix(double[] momentum, int helicity, double shift) {
    Frame frame = frame(momentum);
    return Vec.of(
        i -> circling(frame.u(i), helicity * frame.v(i), k(i) * lattice.dx() / 2 + shift));
  }

  /** The tensor of that helicity on the sites, across the lattice momentum, with hᵢⱼhᵢⱼ = 2. */
  public Tensor helicalTensor(int helicity, double shift) {
    Frame frame = frame(latticeMomentum());
    return Tensor.tracelessPart(
        (i, j) -> circling(frame.plus(i, j), helicity * frame.cross(i, j), shift));
  }

  private Scalar circling(double cosine, double sine, double shift) {
    return onSites(
        phase -> cosine * StrictMath.cos(phase + shift) - sine * StrictMath.sin(phase + shift));
  }
}
