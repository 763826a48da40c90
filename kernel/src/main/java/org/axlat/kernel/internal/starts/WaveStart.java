package org.axlat.kernel.internal.starts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.engine.Composition;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.fourier.Phase;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/** One helical eigenmode of the step: A = Re[ε exp(i k·x)] at the middle of each link. */
public final class WaveStart {
  private final Box box;
  private final int[] mode;
  private final int helicity;
  private final double amplitude;
  private final Phase[] halfLinks = new Phase[3];
  private final double[] k = new double[3];

  private WaveStart(Box box, int[] mode, int helicity, double amplitude) {
    this.box = box;
    this.mode = mode.clone();
    this.helicity = helicity;
    this.amplitude = amplitude;
    for (Axis axis : Axis.ALL) {
      requireBelowNyquist(axis);
      halfLinks[axis.index()] = Phase.ofTurns(mode[axis.index()], 2L * box.size(axis));
      k[axis.index()] = 2 / box.dx() * halfLinks[axis.index()].sin();
    }
  }

  /** Replaces all fields, unless the lattice or the step cannot carry the wave. */
  public static void fill(
      Engine engine, int[] mode, int helicity, double amplitude, Map<String, Double> uniform) {
    Equations equations = engine.equations();
    Background background = Background.of(equations, uniform);
    background.requireFinite(List.of());
    WaveStart start = new WaveStart(equations.box(), mode, helicity, amplitude);
    Complex rate = start.rate(equations, background);
    Complex[] polarisation = start.polarisation();
    try (Workbench bench = new Workbench(engine)) {
      bench.grid.clear();
      for (int axis = 0; axis < 3; axis++) {
        start.write(bench.grid, GaugeField.A_SLOTS.get(axis), polarisation[axis]);
      }
      background.addTo(bench);
      HalfKick.apply(bench, background);
      for (int axis = 0; axis < 3; axis++) {
        start.write(bench.grid, GaugeField.E_SLOTS.get(axis), polarisation[axis].times(rate));
      }
      if (background.evaluate(equations.beginnings.photonMass2()) != 0) {
        GaussProjection.apply(bench);
      }
    }
  }

  private void requireBelowNyquist(Axis axis) {
    int n = box.size(axis);
    if (2 * Math.abs((long) mode[axis.index()]) >= n) {
      throw new IllegalArgumentException(
          ("mode is " + Arrays.toString(mode) + ", but with " + n + " sites along ")
              + (axis.letter() + " it must be at most " + (n - 1) / 2 + " in size there: ")
              + "a wave needs more than two sites per wavelength to have a helicity");
    }
  }

  /** Returns E(−½)/A(0), for the force −Ω²A. */
  private Complex rate(Equations equations, Background background) {
    double averaging = halfLinks[0].cos() * halfLinks[1].cos() * halfLinks[2].cos();
    double m5 = background.evaluate(equations.beginnings.chiralMass());
    double omega2 =
        norm(k) * (norm(k) + helicity * m5 * averaging)
            + background.evaluate(equations.beginnings.photonMass2());
    double dt = equations.dt();
    Composition composition = equations.composition();
    double rate2 = composition.eigenrate2(omega2, dt);
    double largestDt = composition.largestPhase / Math.sqrt(Math.abs(omega2));
    if (!(omega2 > 0 ? dt < largestDt : rate2 >= 0)) {
      throw new IllegalArgumentException(
          "dt is " + dt + ", but must be below " + largestDt + " for this wave");
    }
    double root = Math.sqrt(Math.abs(rate2));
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
      double re = amplitude * u[axis] / norm(u);
      double im = amplitude * helicity * v[axis] / norm(v);
      Complex halfLink = new Complex(halfLinks[axis]);
      polarisation[axis] = new Complex(re, im).times(halfLink);
    }
    return polarisation;
  }

  /** Sets a slot to Re[factor exp(i k·x)]. */
  private void write(Grid grid, Slot slot, Complex factor) {
    List<Axis> axes = box.storedAxes();
    Complex[] alongRows = phases(axes.get(0));
    Complex[] byRow = phases(axes.get(1));
    Complex[] byPlane = phases(axes.get(2));
    grid.forEachRow(
        row -> {
          Complex atRow = factor.times(byRow[row.y()]).times(byPlane[row.z()]);
          double[] values = row.buffer();
          for (int x = 0; x < values.length; x++) {
            values[x] = atRow.times(alongRows[x]).re();
          }
          row.write(slot, values);
        });
  }

  private Complex[] phases(Axis axis) {
    Complex[] phases = new Complex[box.size(axis)];
    Arrays.setAll(
        phases, i -> new Complex(Phase.ofTurns((long) mode[axis.index()] * i, phases.length)));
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
    Complex(Phase phase) {
      this(phase.cos(), phase.sin());
    }

    Complex times(Complex other) {
      return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }
  }
}
