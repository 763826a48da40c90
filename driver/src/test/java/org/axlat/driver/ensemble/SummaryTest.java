package org.axlat.driver.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableWriter;
import org.axlat.kernel.statistics.RateFit;
import org.axlat.kernel.statistics.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From series that follow the Langevin equation of a plasma with a known rate to the summary. */
class SummaryTest {
  private static final double TEMPERATURE = 2;
  private static final double VOLUME = 1000;
  private static final double INTERVAL = 2;
  private static final double GAMMA_5 = 0.01;
  private static final double GAMMA_DIFF = GAMMA_5 * 8 / 6;
  private static final String PLASMA =
      """
      lattice = { size = 20, dx = 0.5, flux_quanta = 1 }
      time = { dt = 0.1, steps = 20000 }
      gauge = { e2 = 1 }
      initial = { kind = "thermal", temperature = 2 }
      output = { every = 20 }
      """;

  @TempDir Path folder;

  private Summary summary(double muAtStart, boolean fixed, double diffusion) throws IOException {
    String chemical =
        "chemical_potential = { temperature = 2, mu = " + muAtStart + ", fixed = " + fixed + " }";
    Ensemble ensemble = new Ensemble(folder, ConfigReader.parse("test", PLASMA + chemical));
    List<Column> columns =
        List.of(
            Column.integer("step", ""),
            Column.real("energy", ""),
            Column.real("n_cs", ""),
            Column.real("mu", ""));
    Random random = new Random(1);
    double muPerChernSimons = fixed ? 0 : 48 / (TEMPERATURE * TEMPERATURE * VOLUME);
    for (int index = 0; index < 48; index++) {
      Member member = ensemble.member(index);
      Path file = Files.createDirectories(member.path()).resolve("series.arrow");
      Map<String, String> metadata = Map.of(Format.CONFIG_KEY, ConfigWriter.toml(member.config()));
      try (TableWriter table = new TableWriter(file, columns, metadata)) {
        double chernSimons = 0;
        for (int step = 0; step <= 20000; step += 20) {
          double mu = muAtStart + muPerChernSimons * chernSimons;
          table.addRow(step, 100.0, chernSimons, mu);
          double variance = diffusion * VOLUME * INTERVAL;
          double drift = -mu * variance / (2 * TEMPERATURE);
          chernSimons += (drift + Math.sqrt(variance) * random.nextGaussian()) / 4;
        }
        table.commit();
      }
    }
    return Summary.of(ensemble, ensemble.started());
  }

  private static void assertRate(Rate rate, Rate.Method method, double truth) {
    assertEquals(method, rate.method());
    assertTrue(rate.isLinear(), rate.line());
    assertEquals(truth, rate.fit().value(), 3 * rate.fit().error());
    assertTrue(rate.fit().error() < 0.15 * truth, rate.line());
  }

  @Test
  void aFixedMuOfZeroGivesTheDiffusionRate() throws IOException {
    Summary summary = summary(0, true, GAMMA_DIFF);
    assertRate(summary.rates().getLast(), Rate.Method.ALL_ORIGINS, GAMMA_DIFF);
    assertRate(summary.rates().getFirst(), Rate.Method.IMPLIED, GAMMA_5);
    assertTrue(summary.lines().getLast().matches("Gamma_diff = \\S+ \\+- \\S+ .*t from .*"));
  }

  @Test
  void aMuThatDecaysGivesTheDecayRate() throws IOException {
    Summary summary = summary(1, false, GAMMA_DIFF);
    assertRate(summary.rates().getLast(), Rate.Method.MEAN_MU, GAMMA_5);
    assertRate(summary.rates().getFirst(), Rate.Method.IMPLIED, GAMMA_DIFF);
  }

  @Test
  void aMuThatFluctuatesAboutZeroGivesBothRates() throws IOException {
    Summary summary = summary(0, false, GAMMA_DIFF);
    assertRate(summary.rates().getFirst(), Rate.Method.MU_CORRELATION, GAMMA_5);
    assertRate(summary.rates().getLast(), Rate.Method.FREE_MU, GAMMA_DIFF);
  }

  @Test
  void aMuThatHasNotReachedItsThermalSpreadBiasesNeitherRate() throws IOException {
    double slowness = 1 / (GAMMA_5 * 2000);
    Summary summary = summary(0, false, slowness * GAMMA_DIFF);
    RateFit decay = summary.rates().get(summary.rates().size() - 2).fit();
    assertEquals(slowness * GAMMA_5, decay.value(), 2 * decay.error());
    assertRate(summary.rates().getLast(), Rate.Method.FREE_MU, slowness * GAMMA_DIFF);
  }

  @Test
  void aFixedMuGivesBothRatesFromTheDriftAndTheVariance() throws IOException {
    Summary summary = summary(-0.5, true, GAMMA_DIFF);
    assertRate(summary.rates().getFirst(), Rate.Method.DRIFT, GAMMA_5);
    assertRate(summary.rates().getLast(), Rate.Method.ALL_ORIGINS, GAMMA_DIFF);
  }

  @Test
  void aDriftTooSmallToFitLeavesTheImpliedRate() throws IOException {
    List<Rate> rates = summary(1e-6, true, GAMMA_DIFF).rates();
    assertRate(rates.getFirst(), Rate.Method.IMPLIED, GAMMA_5);
    assertEquals(Verdict.FLAT, rates.get(1).fit().verdict());
  }

  @Test
  void withoutDiffusionNoRateIsClaimed() throws IOException {
    List<String> lines = summary(0, true, 0).lines();
    assertEquals(2, lines.size());
    assertTrue(lines.getLast().startsWith("Gamma_diff: no linear regime"), lines.getLast());
  }
}
