package org.axlat.kernel.internal.starts;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.engine.Composition;
import org.axlat.kernel.internal.engine.Half;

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

  /** Integrals over the volume. */
  record Energies(double kinetic, double potential) {}

  private final Workbench bench;
  private final Noise noise;
  private final double temperature;
  private final double meanLength;
  private final double caution;

  /** The trajectories have about meanLength, and caution ≤ 1 scales the largest step. */
  HybridMonteCarlo(
      Workbench bench, Noise noise, double temperature, double meanLength, double caution) {
    this.bench = bench;
    this.noise = noise;
    this.temperature = temperature;
    this.meanLength = meanLength;
    this.caution = caution;
  }

  /** Leaves a sample with all fields at one time, or returns empty if the step proved unstable. */
  Optional<ThermalStart.Report> run(int total, IntConsumer progress) {
    StepTuner tuner = new StepTuner();
    ChainRecord record = new ChainRecord();
    ThermalMomenta momenta = new ThermalMomenta(bench, noise, temperature);
    double step = 0;
    for (int done = 0; done < total; done++) {
      if (done <= total / 2) {
        step = Math.min(largestStep(), tuner.step());
      }
      if (!(step > 0)) {
        return Optional.empty();
      }
      momenta.draw(LOOSE_PROJECTION);
      // A random length keeps any mode from returning to where it was each time.
      int steps = (int) Math.ceil(meanLength * (0.5 + noise.uniform()) / step);
      Energies before = energies();
      bench.engine.follow(Composition.OMELYAN, step, steps);
      Energies after = energies();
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
          bench.engine.follow(Composition.OMELYAN, -step, steps);
        }
        record.add(accepted, boltzmannFactor, accepted ? after : before);
      } else if (done >= total / 4) {
        tuner.add(step, change / temperature);
      }
      progress.accept(done + 1);
    }
    momenta.draw(TIGHT_PROJECTION);
    return Optional.of(record.report(total, 2 * temperature * (double) bench.grid.box().sites()));
  }

  private Energies energies() {
    Map<Half, Double> energies = bench.engine.energiesAsStored();
    return new Energies(
        energies.getOrDefault(Half.DRIFT, 0.0), energies.getOrDefault(Half.KICK, 0.0));
  }

  private double largestStep() {
    Expr[] twicePositive =
        bench.equations.beginnings.oscillators().stream()
            .map(wave -> wave.mass2().kept().plus(Expr.node(Op.ABS, wave.mass2())))
            .toArray(Expr[]::new);
    double mass2 = bench.interpreter.largest(twicePositive) / 2;
    double shortest = bench.equations.parameters().evaluate(bench.equations.shortestWave());
    return caution * LARGEST_PHASE / Math.sqrt(shortest + mass2);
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
