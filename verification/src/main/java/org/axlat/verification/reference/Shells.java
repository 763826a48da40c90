package org.axlat.verification.reference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.PlaneWave;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;

/** The spectra, by a Fourier sum over every site for every mode. For small boxes only. */
public final class Shells {
  private final Physics physics;
  private final State state;
  private final Box box;
  private final double scaleFactor;
  private final Vec magnetic;
  private final Map<String, Map<Integer, Double>> columns = new LinkedHashMap<>();

  private Shells(Equations equations, State stored) {
    physics = equations.physics();
    state = equations.staggering().atOneTime(stored);
    box = state.axion().box();
    scaleFactor = physics.universe().scaleFactor(state.clock());
    magnetic = equations.flux().magnetic(state.gauge());
  }

  /** By column and then by the number of the shell. Empty shells are left out. */
  public static Map<String, Map<Integer, Double>> of(Equations equations, State stored) {
    Shells shells = new Shells(equations, stored);
    for (int site = 1; site < shells.box.sites(); site++) {
      shells.add(shells.mode(site));
    }
    Map<Integer, Double> modes = shells.column("modes");
    shells.column("k_mean").replaceAll((shell, sum) -> sum / modes.getOrDefault(shell, 0.0));
    return shells.columns;
  }

  private PlaneWave mode(int site) {
    int[] m = new int[3];
    for (int i = 0; i < 3; i++) {
      int index = box.coordinate(site, i);
      m[i] = 2 * index > box.size(i) ? index - box.size(i) : index;
    }
    return new PlaneWave(new Lattice(box.nx(), box.ny(), box.nz(), box.dx(), 0), m[0], m[1], m[2]);
  }

  private void add(PlaneWave mode) {
    Scalar phase = mode.onSites(theta -> -theta);
    Complex wave = Complex.phase(phase);
    ToDoubleFunction<Scalar> power = f -> power(wave.times(f));
    ToDoubleFunction<Vec> energy =
        v ->
            IntStream.range(0, 3).mapToDouble(i -> power.applyAsDouble(v.get(i))).sum()
                / (2 * physics.e2() * StrictMath.pow(scaleFactor, 4));
    int shell = shell(mode);
    add("modes", shell, 1);
    add("k_mean", shell, PlaneWave.length(mode.continuumMomentum()));
    add("electric", shell, energy.applyAsDouble(state.electric()));
    add("magnetic", shell, energy.applyAsDouble(magnetic));
    if (physics.higgs() != null) {
      add(
          "phi2",
          shell,
          power(wave.times(new Complex(varying(state.phi().re()), varying(state.phi().im())))));
    }
    if (physics.axion() != null) {
      add("axion", shell, power.applyAsDouble(varying(state.axion())));
    }
    if (physics.waves() != null) {
      GravitationalWaves waves = physics.waves();
      double factor = StrictMath.pow(waves.planckMass(), 2) / (4 * StrictMath.pow(scaleFactor, 6));
      add("gw_plus", shell, isOnNyquistPlane(mode) ? 0 : factor * helical(mode, wave, 1));
      add("gw_minus", shell, isOnNyquistPlane(mode) ? 0 : factor * helical(mode, wave, -1));
    }
  }

  /** |e±ᵢ e±ⱼ P̂ᵢⱼ|², with e± = (u ∓ i v)/√2 across the lattice momentum. */
  private double helical(PlaneWave mode, Complex wave, int helicity) {
    PlaneWave.Frame frame = PlaneWave.frame(mode.latticeMomentum());
    Scalar re = box.uniform(0);
    Scalar im = re;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        re = re.plus(state.p().get(i, j).times(frame.plus(i, j) / 2));
        im = im.minus(state.p().get(i, j).times(helicity * frame.cross(i, j) / 2));
      }
    }
    return power(wave.times(new Complex(re, im)));
  }

  /** The mean is in no shell, and would cost the sum its digits. */
  private static Scalar varying(Scalar field) {
    return field.plus(-field.mean());
  }

  private static double power(Complex terms) {
    return StrictMath.pow(terms.re().mean(), 2) + StrictMath.pow(terms.im().mean(), 2);
  }

  /** l − ½ ≤ |k|/k_min < l + ½, in an order that keeps a mode on a boundary exactly there. */
  private int shell(PlaneWave mode) {
    double longest = Math.max(box.nx(), Math.max(box.ny(), box.nz()));
    double[] k = new double[3];
    Arrays.setAll(k, i -> mode.wavelengths(i) * longest / box.size(i));
    return (int) (PlaneWave.length(k) + 0.5);
  }

  private boolean isOnNyquistPlane(PlaneWave mode) {
    return IntStream.range(0, 3).anyMatch(i -> 2 * mode.wavelengths(i) == box.size(i));
  }

  private void add(String column, int shell, double value) {
    column(column).merge(shell, value, Double::sum);
  }

  private Map<Integer, Double> column(String name) {
    return columns.computeIfAbsent(name, _ -> new HashMap<>());
  }
}
