package org.axlat.driver.health;

import java.util.Map;
import java.util.function.Consumer;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.console.Words;
import org.axlat.kernel.ShellTable;
import org.axlat.kernel.Spectrum;

/**
 * Warns when an expanding run has moved much of its gauge energy into the lattice's shortest waves.
 * What a vacuum or a thermal state has there from the start does not count.
 */
public final class ResolutionWatch {
  /** The most steps between two looks, in a run that takes few spectra or none. */
  static final long EVERY = 1000;

  /** The comoving energy in the shortest waves at step 0, which checkpoints carry. */
  public static final String AT_START_KEY = "axlat.short_waves_at_start";

  /**
   * Of π/dx, for a wavelength of four sites and a shell exactly there. The averages in the axion's
   * coupling damp shorter waves, so an instability that outruns the lattice piles up here.
   */
  private static final double SHORT = 0.5 * (1 - 1e-12);

  /** Mere noise and adiabatic change stay below this factor. */
  private static final double GROWTH = 2;

  private static final double MUCH = 0.1;

  private final double shortK;
  private final Map<String, String> remembered;
  private final Consumer<String> warn;
  private boolean isWatching;

  /** It keeps what it has seen at step 0 in {@code remembered}. */
  public ResolutionWatch(Config config, Map<String, String> remembered, Consumer<String> warn) {
    this.remembered = remembered;
    this.warn = warn;
    shortK = SHORT * Math.PI / config.lattice().dx();
    isWatching = Expansion.isIn(config.theory());
  }

  public boolean isDue(long step, boolean isLast) {
    return isWatching && (step % EVERY == 0 || isLast);
  }

  public void look(ShellTable shells, double scaleFactor) {
    if (!isWatching) {
      return;
    }
    // A free gauge field keeps its energy density times s⁴.
    double comoving = StrictMath.pow(scaleFactor, 4);
    double inShort = comoving * gaugeEnergy(shells, shortK);
    double inAll = comoving * gaugeEnergy(shells, 0);
    remembered.putIfAbsent(AT_START_KEY, Double.toString(inShort));
    double atStart = Double.parseDouble(remembered.getOrDefault(AT_START_KEY, ""));
    if (inShort - GROWTH * atStart > MUCH * inAll) {
      isWatching = false;
      warn.accept(
          (Words.rounded(100 * inShort / inAll, 2) + " % of the gauge energy is in the lattice's")
              + (" shortest waves, from k = " + Words.rounded(shortK, 3) + " on, at step ")
              + (shells.step() + ". What follows depends on dx; repeat the run on a finer lattice")
              + " of the same box, or start one from an earlier state");
    }
  }

  private static double gaugeEnergy(ShellTable shells, double fromK) {
    double sum = 0;
    for (int shell = 0; shell < shells.size(); shell++) {
      if (shells.get("k").get(shell) >= fromK) {
        sum += shells.get(Spectrum.MAGNETIC.column()).get(shell);
        sum += shells.get(Spectrum.ELECTRIC.column()).get(shell);
      }
    }
    return sum;
  }
}
