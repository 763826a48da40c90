package org.axlat.kernel.internal.starts;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.engine.Condensate;
import org.axlat.kernel.internal.engine.Energy;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Oscillator;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * A sample of exp(−H/T) on the Gauss surface. It is drawn for the sectors that ask to be
 * thermalised, as if there were no others; those start uniform.
 */
public final class ThermalStart {
  private static final int MOST_ATTEMPTS = 6;

  /** How the state was reached, as the public ThermalReport says it. */
  public record Report(
      int trajectories,
      double acceptance,
      double meanBoltzmannFactor,
      double kineticRatio,
      double driftSigmas) {}

  private final Workbench bench;
  private final Noise noise;
  private final double temperature;

  private ThermalStart(Workbench bench, long seed, double temperature) {
    this.bench = bench;
    this.temperature = temperature;
    noise = new Noise(seed);
  }

  /** Replaces all fields; progress gets the number of trajectories done. */
  public static Report fill(
      Engine engine,
      long seed,
      double temperature,
      int trajectories,
      Map<String, Double> uniform,
      IntConsumer progress) {
    Engine sampled = engine.with(engine.equations().beginnings.thermalSectors());
    Background background = Background.of(engine.equations(), uniform);
    background.requireFinite(sampled.equations().fields().keySet());
    Optional<Condensate> condensate = sampled.equations().beginnings.condensate();
    Report report;
    try (Workbench bench = new Workbench(sampled)) {
      ThermalStart start = new ThermalStart(bench, seed, temperature);
      if (condensate.isPresent()) {
        Slot slot = condensate.get().slot();
        report = start.sample(condensate.get(), background.of(slot), trajectories, progress);
        background = background.with(slot, 0);
      } else {
        report = start.drawPhotons();
      }
    }
    try (Workbench bench = new Workbench(engine)) {
      background.addTo(bench);
      HalfKick.apply(bench, background);
      GaussProjection.apply(bench);
    }
    return report;
  }

  /** Without a Higgs field the ensemble is Gaussian, and needs no chain. */
  private Report drawPhotons() {
    drawFreeFields(Background.of(bench.equations, Map.of()), 0);
    new FreeMomenta(bench, noise, temperature).write();
    GaussProjection.apply(bench);
    Box box = bench.grid.box();
    Expr density =
        Expr.sum(
            bench.equations.energies().stream()
                .filter(energy -> energy.half() == Half.DRIFT)
                .map(Energy::entry)
                .toList());
    double kinetic = bench.interpreter.sum(density) * box.volume() / (double) box.sites();
    // Two polarisations for each wave vector, and a third for the uniform E.
    return new Report(0, 1, 1, kinetic / (temperature * ((double) box.sites() + 0.5)), 0);
  }

  private void drawFreeFields(Background background, double scalarMass2) {
    bench.grid.clear();
    GaussianFields fields = new GaussianFields(bench, noise, Double.POSITIVE_INFINITY, false);
    for (Oscillator oscillator : bench.equations.beginnings.oscillators()) {
      double stiffness = background.evaluate(oscillator.inertia().times(oscillator.speed2()));
      double mass2 = oscillator.isVector() ? background.evaluate(oscillator.mass2()) : scalarMass2;
      fields.add(oscillator.fields(), k2 -> Math.sqrt(temperature / (stiffness * (k2 + mass2))));
    }
    background.addTo(bench);
  }

  /**
   * The chain starts from free fields with the one-loop mass. That sets the long waves, which it
   * moves slowest, and in the broken phase it avoids the vortices that a quench would leave.
   */
  private Report sample(
      Condensate condensate, double given, int trajectories, IntConsumer progress) {
    Condensate.Guess guess = condensate.guess(bench.equations.parameters(), temperature, given);
    Background first =
        Background.of(bench.equations, Map.of()).with(condensate.slot(), guess.value());
    double smallestK = bench.modes.smallestK();
    double slowest2 = Math.abs(guess.mass2()) + smallestK * smallestK;
    // A quarter period of the slowest Higgs mode, or a sixteenth of the longest photon's.
    double quarter = Math.max(Math.PI / 2 / Math.sqrt(slowest2), Math.PI / 8 / smallestK);
    double length = Math.max(quarter, 3 * bench.grid.box().dx());
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      drawFreeFields(first, slowest2);
      bench.requireFinitePotentials();
      double caution = 1.0 / (1 << attempt);
      Optional<Report> report =
          new HybridMonteCarlo(bench, noise, temperature, length, caution)
              .run(trajectories, progress);
      if (report.isPresent()) {
        return report.get();
      }
    }
    throw new IllegalArgumentException(
        ("temperature is " + temperature + ", and the sampler finds no stable step ")
            + "for it; lower it, the couplings or dx");
  }
}
