package org.axlat.kernel.internal.starts;

import static org.axlat.kernel.Observable.ENERGY_HIGGS_GRADIENT;
import static org.axlat.kernel.Observable.ENERGY_HIGGS_KINETIC;
import static org.axlat.kernel.Observable.ENERGY_HIGGS_POTENTIAL;
import static org.axlat.kernel.Observable.PHI2;
import static org.axlat.kernel.internal.starts.ThermalStartTest.BOX;
import static org.axlat.kernel.internal.starts.ThermalStartTest.DT;
import static org.axlat.kernel.internal.starts.ThermalStartTest.SAMPLES;
import static org.axlat.kernel.internal.starts.ThermalStartTest.T;
import static org.axlat.kernel.internal.starts.ThermalStartTest.assertMean;
import static org.axlat.kernel.internal.starts.ThermalStartTest.perSiteAtStart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Model;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.ThermalReport;
import org.axlat.kernel.internal.starts.ThermalStartTest.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ensembles that take too long for every build. */
class ThermalStartIT {
  @Test
  void phi2AtWeakCouplingIsTheLatticeSumEvenFromAFalseStart() {
    double m2 = 0.8;
    Model model = new Model(1e-4, new Higgs(m2, 1e-5), Coupling.NONE);
    double exact = T * (Fixtures.modeSum(BOX, k2 -> 1 / (k2 + m2)) + 1 / (m2 * BOX.volume()));
    List<Sample> samples = new ArrayList<>();
    try (Simulation simulation = new Simulation(BOX, model, DT, 1)) {
      for (int seed = 1; seed <= SAMPLES; seed++) {
        Thermal thermal = new Thermal(seed, T, 24, new Background(3, 0, 0));
        ThermalReport report = simulation.start(thermal, _ -> {});
        samples.add(new Sample(report, simulation.measure(), null));
      }
    }
    assertMean(1, 0.012, samples, sample -> sample.atStart().get(PHI2) / exact);
  }

  /** With V = |φ|⁶ − |φ|², |π|² has the mean of |Dφ|² + |φ|² V′. */
  @ParameterizedTest
  @CsvSource({"16,8,7", "32,1,28"})
  void theVirialTheoremHoldsForAFormula(int nx, int ny, int nz) {
    Theory theory = Theory.of(1, new ChargedScalar(new Potential("phi2^3 - phi2")));
    Lattice lattice = new Lattice(nx, ny, nz, BOX.dx(), 0);
    List<Sample> samples = new ArrayList<>();
    try (Simulation simulation = new Simulation(lattice, theory, new Stepping(DT), 1)) {
      for (int seed = 1; seed <= 12; seed++) {
        ThermalReport report = simulation.start(new Thermal(seed, T, 24, Background.NONE), _ -> {});
        samples.add(new Sample(report, simulation.measure(), null));
      }
    }
    Function<Measurement, Double> imbalance =
        m ->
            (m.get(ENERGY_HIGGS_KINETIC) - m.get(ENERGY_HIGGS_GRADIENT))
                - (3 * m.get(ENERGY_HIGGS_POTENTIAL) + 2 * m.get(PHI2));
    assertMean(0, 0.02, samples, perSiteAtStart(imbalance));
  }
}
