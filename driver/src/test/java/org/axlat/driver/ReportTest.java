package org.axlat.driver;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.axlat.driver.files.Table;
import org.axlat.driver.report.plot.Markup;
import org.axlat.driver.report.plot.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path temp;

  private Path run(String name, String... assignments) {
    Path folder = temp.resolve(name);
    Axlat.run(Axlat.config(temp, Axlat.SMALL), folder, assignments).succeeds();
    return folder;
  }

  private static String page(Path folder, String... parts) throws IOException {
    String page = Files.readString(folder.resolve("report.html"));
    for (String part : parts) {
      assertTrue(page.contains(part), part);
    }
    assertFalse(page.contains("<script") || page.contains("://"), "the page stands alone");
    assertFalse(page.replaceAll("base64,[^\"]*", "").matches("(?s).*(NaN|Infinity).*"));
    return page;
  }

  @Test
  void aRunWritesEveryPartAndReportWritesTheSameAgain() throws IOException {
    Path folder = run("run");
    String page =
        page(
            folder,
            "lambda = 0.5",
            "Energy and its parts",
            "Chemical potential",
            "Chern-Simons number",
            "Gauss’s law",
            "helicity +",
            "helicity −",
            "z = 0 at step 25",
            "data:image/png");
    assertFalse(page.contains("going on"));
    Files.delete(folder.resolve("report.html"));
    assertEquals(
        folder.resolve("report.html").toString(),
        Axlat.call("report", folder).succeeds().out().strip());
    assertEquals(page, page(folder));
  }

  @Test
  void aFoldersNameStaysText() throws IOException {
    Path folder = run("<script>a_{b}&\"", "time.steps=0");
    page(folder, "<h1>&lt;script&gt;a_{b}&amp;&quot;</h1>");
  }

  @Test
  void aKilledRunShowsWhatItHas() throws IOException {
    Path folder = run("killed");
    Path settings = folder.resolve("run.toml");
    Files.writeString(settings, Files.readString(settings).replace("steps = 25", "steps = 99"));
    Files.delete(folder.resolve("state.arrow"));
    Axlat.call("report", folder).succeeds();
    page(folder, "step 25 of 99", "Energy and its parts", "no checkpoint");
    Files.delete(folder.resolve("series.arrow"));
    Axlat.call("report", folder).succeeds();
    page(folder, "no rows", "steps = 99");
  }

  @Test
  void aDamagedFileIsLeftOut() throws IOException {
    Path folder = run("damaged");
    Path spectra = folder.resolve("spectra.arrow");
    Files.write(spectra, Arrays.copyOf(Files.readAllBytes(spectra), 700));
    Axlat.call("report", folder).succeeds().says("warning", "spectra.arrow");
    assertFalse(page(folder, "Left out", "Gauss’s law", "data:image/png").contains("helicity +"));
  }

  @Test
  void anEnsembleShowsItsFitsAndLeavesOutUnfinishedMembers() throws IOException {
    Path folder = temp.resolve("ensemble");
    Axlat.call("ensemble", Axlat.config(temp, Axlat.SMALL), "--members", 3, "--out", folder)
        .succeeds();
    page(
        folder,
        "Decay of μ",
        "no linear regime",
        "mean over 3",
        "href=\"member-0002/report.html\"");
    Files.delete(folder.resolve("member-0001/state.arrow"));
    Axlat.call("report", folder).succeeds();
    page(folder, "mean over 2", "leave them out");
  }

  private Path expanding(String... assignments) {
    Path folder = temp.resolve("expanding");
    Axlat.run(Axlat.config(temp, Axlat.EXPANDING), folder, assignments).succeeds();
    return folder;
  }

  @Test
  void anExpandingRunShowsItsUniverseItsProbesAndItsWaves() throws IOException {
    Path folder = expanding("time.until_scale_factor=1.2", "output.probes=[[\"B_z\", 1, 2, 3]]");
    double waves = 0;
    Table spectra = Table.read(folder.resolve("spectra.arrow"));
    for (int row = 0; row < spectra.rows(); row++) {
      if (spectra.numbers("step")[row] == Axlat.last(spectra, "step")) {
        waves += spectra.numbers("gw_plus")[row] + spectra.numbers("gw_minus")[row];
      }
    }
    double share = waves / Axlat.last(Table.read(folder.resolve("series.arrow")), "energy");
    String page =
        page(
            folder,
            "self-consistent expansion",
            "Hubble rate",
            "Shares of the energy",
            "Friedmann residual",
            "ξ = e",
            "[1, 2, 3]",
            "dΩ/d ln k",
            "Ω of the waves</small>" + new Markup().element("b", Numbers.rounded(share, 3)),
            "set report.mass_unit_gev");
    assertFalse(page.contains("going on") || page.contains("Change of the total energy"));
  }

  @Test
  void aFinishedRunCanGainItsAssumptionsAboutToday() throws IOException {
    Path folder = expanding();
    Path settings = folder.resolve("run.toml");
    Files.writeString(settings, "[report]\nmass_unit_gev = 1.2177e17\n", APPEND);
    Axlat.call("report", folder).succeeds();
    String page = page(folder, "frequency f in Hz", "turns at once into a plasma", "106.75");
    assertFalse(page.contains("check report.mass_unit_gev"));
    Axlat.resume(folder, "time.steps=31", "report.mass_unit_gev=1e13", "report.reheating_gev=1e9")
        .succeeds();
    page(folder, "has w = 0, until", "check report.mass_unit_gev");
    Axlat.resume(folder, "time.steps=32", "report.reheating_gev=1e18").succeeds();
    assertFalse(page(folder, "heats a plasma only to").contains("frequency f in Hz"));
    Axlat.resume(folder, "report.reheating_gev=", "report.reheating_w=0.1")
        .isRefused("report.reheating_w", "would be ignored");
  }

  @Test
  void aRunInFewerDimensionsShowsWhatItHas() throws IOException {
    page(run("plane", "lattice.size=[6,1,5]", "lattice.flux_quanta=0"), "The plane y = 0", "png");
    String line = page(run("line", "lattice.size=[1,8,1]", "lattice.flux_quanta=0"), "x = z = 0");
    assertFalse(line.contains("data:image/png"));
  }

  @Test
  void refusesAFolderWithoutARun() {
    Axlat.call("report", temp).isRefused("holds no run or ensemble");
  }
}
