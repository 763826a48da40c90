package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
  void aDamagedFileCostsOnlyItsSection() throws IOException {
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

  @Test
  void refusesAFolderWithoutARun() {
    Axlat.call("report", temp).isRefused("holds no run or ensemble");
  }
}
