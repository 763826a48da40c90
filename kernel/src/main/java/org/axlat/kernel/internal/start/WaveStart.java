package org.axlat.kernel.internal.start;

import java.util.Arrays;
import org.axlat.kernel.Background;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Wave;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Modes;
import org.axlat.kernel.internal.grid.Traversal;

/** One helical eigenmode of the leapfrog: A = Re[ε exp(i k·x)] at the middle of each link. */
public final class WaveStart {
  private final Lattice lattice;
  private final Wave wave;
  private final int[] mode;
  private final double[] k = new double[3];

  private WaveStart(Lattice lattice, Wave wave) {
    this.lattice = lattice;
    this.wave = wave;
    mode = new int[] {wave.modeX(), wave.modeY(), wave.modeZ()};
    for (int axis = 0; axis < 3; axis++) {
      requireBelowNyquist(axis);
      k[axis] = Modes.latticeMomentum(lattice, axis, mode[axis]);
    }
  }

  /** Replaces all fields, unless the lattice or the step cannot carry the wave. */
  public static void fill(State state, Wave wave) {
    Background background = wave.background();
    Backgrounds.check(state.model(), background);
    WaveStart start = new WaveStart(state.lattice(), wave);
    Complex rate = start.rate(state);
    state.clear();
    Traversal traversal = new Traversal(state);
    Complex[] polarisation = start.polarisation();
    for (int axis = 0; axis < 3; axis++) {
      start.write(traversal, Components.A.get(axis), polarisation[axis]);
    }
    Backgrounds.addUniform(traversal, Field.PHI_RE, background.higgs());
    Backgrounds.addAxion(traversal, background);
    if (!background.equals(Background.NONE)) {
      Staggering.apply(traversal, background);
    }
    for (int axis = 0; axis < 3; axis++) {
      start.write(traversal, Components.E.get(axis), polarisation[axis].times(rate));
    }
    if (background.higgs() != 0) {
      GaussProjection.apply(traversal);
    }
  }

  private void requireBelowNyquist(int axis) {
    int n = lattice.size(axis);
    if (2 * Math.abs((long) mode[axis]) >= n) {
      throw new IllegalArgumentException(
          ("mode is " + Arrays.toString(mode) + ", but with " + n + " sites along ")
              + ("xyz".charAt(axis) + " it must be at most " + (n - 1) / 2 + " in size there: ")
              + "a wave needs more than two sites per wavelength to have a helicity");
    }
  }

  /** Returns E(−½)/A(0) = (1 − A(−1)/A(0))/dt, from Ω² = (2/dt)² sin²(ω dt/2). */
  private Complex rate(State state) {
    double averaging = 1;
    for (int axis = 0; axis < 3; axis++) {
      averaging *= StrictMath.cos(Modes.halfLinkPhase(lattice, axis, mode[axis]));
    }
    double m5 = Backgrounds.chiralMass(state.model(), wave.background());
    double omega2 =
        norm(k) * (norm(k) + wave.helicity() * m5 * averaging)
            + Backgrounds.photonMass2(state.model(), wave.background().higgs());
    double dt = state.dt();
    if (omega2 * dt * dt >= 4) {
      throw new IllegalArgumentException(
          "dt is " + dt + ", but must be below " + 2 / Math.sqrt(omega2) + " for this wave");
    }
    double root = Math.sqrt(Math.abs(omega2) * (1 - omega2 * dt * dt / 4));
    return omega2 >= 0
        ? new Complex(omega2 * dt / 2, -root)
        : new Complex(omega2 * dt / 2 + root, 0);
  }

  /** Returns ε = amplitude (u ± i v), with u × v along k_L, and with the half-link phases. */
  private Complex[] polarisation() {
    int leastAligned = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (Math.abs(k[axis]) < Math.abs(k[leastAligned])) {
        leastAligned = axis;
      }
    }
    double[] reference = new double[3];
    reference[leastAligned] = 1;
    double[] v = cross(k, reference);
    double[] u = cross(v, k);
    Complex[] polarisation = new Complex[3];
    for (int axis = 0; axis < 3; axis++) {
      double re = wave.amplitude() * u[axis] / norm(u);
      double im = wave.amplitude() * wave.helicity() * v[axis] / norm(v);
      Complex halfLink = Complex.unit(Modes.halfLinkPhase(lattice, axis, mode[axis]));
      polarisation[axis] = new Complex(re, im).times(halfLink);
    }
    return polarisation;
  }

  /** Sets a field to Re[amplitude exp(i k·x)]. */
  private void write(Traversal traversal, Field field, Complex amplitude) {
    Complex[] alongX = phases(0);
    Complex[] alongY = phases(1);
    Complex[] alongZ = phases(2);
    traversal.forEach(
        row -> {
          Complex atRow = amplitude.times(alongY[row.y()]).times(alongZ[row.z()]);
          double[] values = row.buffer();
          for (int x = 0; x < values.length; x++) {
            values[x] = atRow.times(alongX[x]).re();
          }
          row.write(field, values);
        });
  }

  private Complex[] phases(int axis) {
    int n = lattice.size(axis);
    Complex[] phases = new Complex[n];
    // Whole turns go first, in integers, so that the angle is as exact at the far end as here.
    Arrays.setAll(phases, i -> Complex.unit(2 * Math.PI * ((long) mode[axis] * i % n) / n));
    return phases;
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double norm(double[] a) {
    return Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);
  }

  private record Complex(double re, double im) {
    static Complex unit(double angle) {
      return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    Complex times(Complex other) {
      return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }
  }
}
