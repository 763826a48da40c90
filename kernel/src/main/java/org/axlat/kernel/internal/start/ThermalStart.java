package org.axlat.kernel.internal.start;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.ThermalReport;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Traversal;

/** A sample of exp(−H/T) on the Gauss surface, at μ = 0 and with a uniform axion. */
public final class ThermalStart {
  /** The mean of 1/(k_L dx)² over the zone: a massless field has ⟨|φ|²⟩ = TADPOLE T/dx. */
  private static final double TADPOLE = 0.252731;

  private static final int MOST_ATTEMPTS = 6;

  private final Traversal traversal;
  private final State state;
  private final Thermal thermal;
  private final Noise noise;

  private ThermalStart(State state, Thermal thermal) {
    this.traversal = new Traversal(state);
    this.state = state;
    this.thermal = thermal;
    noise = new Noise(thermal.seed());
  }

  /** Replaces all fields; progress gets the number of trajectories done. */
  public static ThermalReport fill(State state, Thermal thermal, IntConsumer progress) {
    Backgrounds.check(state.model(), thermal.background());
    ThermalStart start = new ThermalStart(state, thermal);
    Higgs higgs = state.model().higgs();
    ThermalReport report =
        higgs == null ? start.drawPhotons() : start.sampleWithHiggs(higgs, progress);
    Backgrounds.addAxion(start.traversal, thermal.background());
    Staggering.apply(start.traversal, thermal.background());
    GaussProjection.apply(start.traversal);
    return report;
  }

  /** Without a Higgs field the ensemble is Gaussian, and needs no chain. */
  private ThermalReport drawPhotons() {
    state.clear();
    try (GaussianFields fields = new GaussianFields(traversal, noise, Double.POSITIVE_INFINITY)) {
      addFreePhotons(fields, 0);
    }
    traversal.forEach(new FreeMomenta(state, noise, thermal.temperature())::write);
    GaussProjection.apply(traversal);
    state.refresh();
    // Two polarisations for each wave vector, and a third for the uniform E.
    double equipartition = thermal.temperature() * (state.lattice().sites() + 0.5);
    return new ThermalReport(0, 1, 1, state.uncoupledEnergies().kinetic() / equipartition, 0);
  }

  private void addFreePhotons(GaussianFields fields, double mass2) {
    double e2T = state.model().e2() * thermal.temperature();
    fields.addTransverse(Components.A, k2 -> e2T / (k2 + mass2));
  }

  private ThermalReport sampleWithHiggs(Higgs higgs, IntConsumer progress) {
    if (higgs.lambda() == 0 && higgs.m2() <= 0) {
      throw new IllegalArgumentException(
          ("m2 is " + higgs.m2() + " and lambda is 0, but one of them must be above 0 ")
              + "for a thermal state: the potential has no lowest point");
    }
    double dx = state.lattice().dx();
    double oneLoopMass2 =
        higgs.m2()
            + (4 * higgs.lambda() + 3 * state.model().e2()) * TADPOLE * thermal.temperature() / dx;
    double smallestK = traversal.modes().smallestK();
    double slowest2 = Math.abs(oneLoopMass2) + smallestK * smallestK;
    // A quarter period of the slowest Higgs mode, or a sixteenth of the longest photon's.
    double length = Math.max(Math.PI / 2 / Math.sqrt(slowest2), Math.PI / 8 / smallestK);
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      guess(higgs, oneLoopMass2, slowest2);
      double caution = 1.0 / (1 << attempt);
      Optional<ThermalReport> report =
          new HybridMonteCarlo(traversal, higgs, thermal, noise, Math.max(length, 3 * dx), caution)
              .run(progress);
      if (report.isPresent()) {
        return report.get();
      }
    }
    throw new IllegalArgumentException(
        ("temperature is " + thermal.temperature() + ", and the sampler finds no stable step ")
            + "for it; lower it, the couplings or dx");
  }

  /**
   * Starts from free fields with the one-loop mass. That sets the long waves, which the chain moves
   * slowest, and in the broken phase it avoids the vortices that a quench would leave.
   */
  private void guess(Higgs higgs, double oneLoopMass2, double higgsMass2) {
    double phi = thermal.background().higgs();
    if (phi == 0 && oneLoopMass2 < 0) {
      phi = Math.sqrt(-oneLoopMass2 / (2 * higgs.lambda()));
    }
    state.clear();
    try (GaussianFields fields = new GaussianFields(traversal, noise, Double.POSITIVE_INFINITY)) {
      addFreePhotons(fields, Backgrounds.photonMass2(state.model(), phi));
      for (Field part : new Field[] {Field.PHI_RE, Field.PHI_IM}) {
        fields.addScalar(part, k2 -> thermal.temperature() / (2 * (k2 + higgsMass2)));
      }
    }
    Backgrounds.addUniform(traversal, Field.PHI_RE, phi);
  }
}
