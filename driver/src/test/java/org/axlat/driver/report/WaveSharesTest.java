package org.axlat.driver.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.axlat.driver.config.Config;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaveSharesTest {
  private static final String[] BOTH = {WaveSection.PLUS, WaveSection.MINUS};

  @TempDir Path folder;

  private WaveShares run(String toml) {
    Config config = TinyRun.make(folder, toml);
    return new WaveShares(
        config, SeriesSection.columns(Table.read(folder.resolve("series.arrow"))));
  }

  private List<SpectrumAtTime> spectra() {
    return SpectrumAtTime.allOf(
        SpectraSection.columns(Table.read(folder.resolve("spectra.arrow"))));
  }

  /** Gertsenshtein's share (B t)²/(2e²M²) of a photon, all in the first shell, where k = Δk. */
  @Test
  void aPhotonInAMagneticFieldGivesTheKnownShare() {
    WaveShares shares =
        run(
            """
            lattice = { size = [32, 2, 2], dx = 1, flux_quanta = 1 }
            time = { dt = 0.25, until = 200 }
            gauge = { e2 = 1 }
            gravitational_waves = { planck_mass = 1e4 }
            initial = { kind = "wave", mode = [1, 0, 0], helicity = -1, amplitude = 0.01 }
            output = { every = 800, spectra_every = 800 }
            """);
    double field = 2 * Math.PI / (32 * 2);
    double photon = Math.pow(0.01 * 2 * Math.PI / 32, 2);
    double expected = Math.pow(field * 200 / 1e4, 2) / 2 * photon / (photon + field * field / 2);
    SpectrumAtTime last = spectra().getLast();
    assertEquals(1, shares.perLogK(last, WaveSection.MINUS)[0] / expected, 0.02);
    assertEquals(1, shares.total(last, BOTH) / expected, 0.02);
  }

  @Test
  void aFixedBackgroundSetsTheDensityAlsoBetweenRows() {
    WaveShares shares =
        run(
            """
            lattice = { size = [8, 6, 6], dx = 0.5 }
            time = { dt = 0.1, steps = 10 }
            gauge = { e2 = 1 }
            expansion = { w = -1, hubble = 0.5 }
            gravitational_waves = { planck_mass = 100 }
            initial = { kind = "bunch-davies" }
            output = { every = 4, spectra_every = 5 }
            """);
    SpectrumAtTime between = spectra().get(1);
    assertEquals(3 * 50 * 50, shares.density(between.time()), 1e-9);
    assertEquals(Math.exp(0.25), shares.scaleFactor(between.time()), 1e-14);
    assertEquals(Double.NaN, shares.density(1.5));

    double[] k = between.get("k");
    double[] perLogK = shares.perLogK(between, BOTH);
    double integral =
        IntStream.range(0, k.length).mapToDouble(i -> perLogK[i] * (Math.PI / 2) / k[i]).sum();
    assertTrue(integral > 0);
    assertEquals(1, integral / shares.total(between, BOTH), 1e-14);
  }
}
