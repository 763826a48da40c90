package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rates of a real plasma from the command line. {@link RatesIT} has smaller errors. */
@Tag("long")
class RatesTest {
  private static final List<String> QUICK_START = Axlat.set("initial.trajectories=10");
  private static final List<String> TINY =
      Axlat.set("lattice.size=[8,4,4]", "lattice.flux_quanta=2", "initial.trajectories=10");

  @TempDir Path temp;

  private static List<String> fixedMu(double mu) {
    return Axlat.set(
        "chemical_potential.mu=" + mu,
        "chemical_potential.temperature=1",
        "chemical_potential.fixed=true");
  }

  @Test
  void aMuThatStartsAtZeroGivesTheRatesOfEquilibrium() {
    List<String> free = Axlat.set("chemical_potential.mu=0", "chemical_potential.temperature=1");
    Rates rates = Rates.of(temp, 64, QUICK_START, free, "--fit-window", "64:200");
    rates.assertNear("Gamma_diff", Rates.GAMMA_DIFF, 0.3);
    rates.assertNear("Gamma_5", Rates.GAMMA_5, 1.5);
  }

  @Test
  void theDriftAtFixedMuGivesGamma5AndIsNotCountedAsDiffusion() throws IOException {
    Rates rates = Rates.of(temp, 8, QUICK_START, fixedMu(0.3), Axlat.set("time.until=4000"));
    rates.assertNear("Gamma_diff", Rates.GAMMA_DIFF, 0.6);
    rates.assertNear("Gamma_5", Rates.GAMMA_5, 0.4);
    assertTrue(rates.page().contains("Drift of N"));
    assertFalse(rates.call().out().contains("; but"), rates.call().out());
  }

  @Test
  void heatingIsSaidBesideEveryRateAndOnceAsAWarning() throws IOException {
    Rates rates = Rates.of(temp, 4, TINY, Axlat.set("time.dt=0.38", "time.until=8000"));
    String caveat =
        rates.line("Gamma_diff", "; but the members heat by ").replaceAll(".*; but ", "");
    assertTrue(rates.call().out().lines().skip(1).allMatch(line -> line.endsWith(caveat)));
    assertEquals(
        1, rates.call().err().lines().filter(line -> line.contains("time.dt = 0.38")).count());
    rates.call().says("warning: " + caveat);
    assertTrue(rates.page().contains("Warning: " + caveat));
    assertTrue(rates.page().contains("; but " + caveat));
    assertTrue(
        Axlat.call("export", rates.folder().resolve("summary.arrow")).out().contains(caveat));
  }

  @Test
  void theHeatThatAFixedMuGivesIsSaidThoughTheEnergyIsKept() {
    Rates rates = Rates.of(temp, 3, TINY, fixedMu(1), Axlat.set("time.dt=0.1", "time.until=400"));
    rates.line("Gamma_diff", "; but the work of mu heats the plasma by ");
    rates.call().says("lower chemical_potential.mu");
  }

  @Test
  void anEmptyStartIsSaidOnce() throws IOException {
    List<String> empty =
        Axlat.set(
            "initial.kind=vacuum", "initial.temperature=", "initial.cutoff=0.1", "time.until=1");
    Rates rates = Rates.of(temp, 3, empty);
    assertEquals(1, rates.call().succeeds().says("no mode is filled").err().lines().count());
    assertTrue(rates.page().contains("no mode is filled"));
  }

  @Test
  void theBurnInAndTheWindowAreKeptForTheReportUntilTheNextCommand() throws IOException {
    Rates chosen = Rates.of(temp, 4, TINY, "--burn-in", 100, "--fit-window", "62:2.02e2");
    chosen.line("Finished", "t counts from a burn-in of 100, and the window is that of");
    chosen.line("Gamma_diff", "t from 64 to 200");
    String page = chosen.page();
    assertTrue(page.contains("burn-in of 100") && page.contains("t from 64 to 200"));
    Axlat.call("report", chosen.folder()).succeeds();
    assertEquals(page, chosen.page());

    Files.writeString(chosen.folder().resolve("fit.toml"), "burn_in = soon");
    Axlat.call("report", chosen.folder()).succeeds().says("fit.toml is damaged");
    assertFalse(Rates.of(temp, 4, TINY).page().contains("burn-in"));
    assertFalse(Files.exists(chosen.folder().resolve("fit.toml")));
  }

  @Test
  void refusesAWindowOrABurnInThatCannotBeFittedBeforeWriting() {
    for (String window : List.of("64", "64:", "9:3", "-1:5", "1:2:3", "1:1e999", "NaN:NaN")) {
      Rates.of(temp, 4, "--fit-window=" + window).call().isRefused("such as 128:512");
    }
    Rates.of(temp, 4, "--burn-in=-1").call().isRefused("--burn-in is -1");
    Rates.of(temp, 4, "--burn-in", 1000).call().isRefused("last row is at t = 1000");
    Rates.of(temp, 4, "--burn-in", 600, "--fit-window", "0:500")
        .call()
        .isRefused("ends at 500 after the burn-in");
    assertFalse(Files.exists(temp.resolve("ensemble")));
  }
}
