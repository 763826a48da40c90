package org.axlat.kernel.internal.start;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.ThermalReport;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * A Markov chain for the Gibbs ensemble with a Higgs field: thermal momenta, a trajectory, an
 * accept test. The first quarter of the trajectories only relaxes the fields, the second also tunes
 * the step, and the second half runs at a fixed step with the test, which makes it exact.
 */
final class HybridMonteCarlo {
  /**
   * Within the chain the momenta need Gauss's law only this well, in energy: what is left is drawn
   * anew each time with either sign, so the ensemble is off by about this share.
   */
  private static final double LOOSE_PROJECTION = 1e-8;

  private static final double TIGHT_PROJECTION = 1e-18;

  /** The root mean square of ΔH/T to tune for. A rejection costs a second trajectory. */
  private static final double ENERGY_ERROR = 0.3;

  /** The most that a step may advance the phase of the stiffest mode; π is unstable. */
  private static final double LARGEST_PHASE = 2;

  /** A trajectory that misses the energy by this share has gone unstable, and cannot be undone. */
  private static final double INSTABILITY = 0.01;

  private final Traversal traversal;
  private final State state;
  private final Higgs higgs;
  private final Thermal thermal;
  private final Noise noise;
  private final double meanLength;
  private final double caution;

  /** The trajectories have about meanLength, and caution ≤ 1 scales the largest step. */
  HybridMonteCarlo(
      Traversal traversal,
      Higgs higgs,
      Thermal thermal,
      Noise noise,
      double meanLength,
      double caution) {
    this.traversal = traversal;
    this.state = traversal.state();
    this.higgs = higgs;
    this.thermal = thermal;
    this.noise = noise;
    this.meanLength = meanLength;
    this.caution = caution;
  }

  /** Leaves a sample with all fields at one time, or returns empty if the step proved unstable. */
  Optional<ThermalReport> run(IntConsumer progress) {
    int total = thermal.trajectories();
    double temperature = thermal.temperature();
    StepTuner tuner = new StepTuner();
    ChainRecord record = new ChainRecord();
    double step = 0;
    try (ThermalMomenta momenta = new ThermalMomenta(traversal, noise, temperature)) {
      for (int done = 0; done < total; done++) {
        if (done <= total / 2) {
          step = Math.min(largestStep(), tuner.step());
        }
        momenta.draw(LOOSE_PROJECTION);
        state.refresh();
        // A random length keeps any mode from returning to where it was each time.
        double length = meanLength * (0.5 + noise.uniform());
        Trajectory trajectory = new Trajectory(step, (int) Math.ceil(length / step));
        State.Energies before = state.uncoupledEnergies();
        trajectory.run(state);
        State.Energies after = state.uncoupledEnergies();
        double change =
            (after.kinetic() - before.kinetic()) + (after.potential() - before.potential());
        if (!(Math.abs(change) < INSTABILITY * (before.kinetic() + after.kinetic()))
            || !Double.isFinite(change)) {
          return Optional.empty();
        }
        if (done >= total / 2) {
          double boltzmannFactor = StrictMath.exp(-change / temperature);
          boolean accepted = noise.uniform() < boltzmannFactor;
          if (!accepted) {
            trajectory.reversed().run(state);
          }
          record.add(accepted, boltzmannFactor, accepted ? after : before);
        } else if (done >= total / 4) {
          tuner.add(step, change / temperature);
        }
        progress.accept(done + 1);
      }
      momenta.draw(TIGHT_PROJECTION);
    }
    return Optional.of(record.report(total, 2 * temperature * state.lattice().sites()));
  }

  private double largestStep() {
    double dx = state.lattice().dx();
    double phi2 = traversal.max(row -> GaussOperator.largestSize(GaussOperator.phi2(row)));
    double mass2 = Math.max(higgs.m2() + 6 * higgs.lambda() * phi2, 2 * state.model().e2() * phi2);
    return caution * LARGEST_PHASE / Math.sqrt(12 / (dx * dx) + mass2);
  }

  /** Finds the step for {@link #ENERGY_ERROR} from errors seen so far, which go as step⁴. */
  private static final class StepTuner {
    private double squaredErrors;
    private double eighthPowers;

    void add(double step, double error) {
      squaredErrors += error * error;
      eighthPowers += StrictMath.pow(step, 8);
    }

    double step() {
      return squaredErrors > 0
          ? StrictMath.pow(ENERGY_ERROR * ENERGY_ERROR * eighthPowers / squaredErrors, 1.0 / 8)
          : Double.POSITIVE_INFINITY;
    }
  }
}
