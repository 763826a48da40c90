package org.axlat.kernel.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Chern-Simons diffusion: ⟨N_cs²⟩(t) = offset + Γ_diff Vol t, where N_cs = 4 n_cs. The offset is
 * the wobble of A·B, which is there with or without diffusion.
 *
 * <p>The window is found from the slopes in the octaves [t, 2t]. The linear regime begins at the
 * first octave whose slope is positive and agrees with that of every later one. That octave is
 * dropped, as it may hide the last of a transient, and the next two are fitted.
 */
public final class Diffusion {
  private static final double POSITIVE_SIGMAS = 3;
  private static final double FITTED_OCTAVE_SIGMAS = 2;

  /** Lenient, because there are many later octaves and each rests on few independent strides. */
  private static final double LATER_OCTAVE_SIGMAS = 3.5;

  /** Lags beyond this part of a stationary series have too few origins to add anything. */
  private static final int SERIES_PER_LONGEST_LAG = 4;

  private final Jackknife squares;
  private final int[] lags;
  private final double[] times;
  private final double volume;

  private Diffusion(Jackknife squares, int[] lags, double[] times, double volume) {
    if (!(Double.isFinite(volume) && volume > 0)) {
      throw new IllegalArgumentException("volume is " + volume + ", but must be above 0");
    }
    this.squares = squares;
    this.lags = lags;
    this.times = times;
    this.volume = volume;
  }

  /**
   * Fits Γ_diff to runs in equilibrium, where every row serves as a time origin. Fewer than eight
   * runs are cut into pieces, so even one long run gives an error.
   *
   * @param chernSimons n_cs, by member and row
   * @param interval the time between rows
   * @param volume Vol
   */
  public static RateFit inEquilibrium(double[][] chernSimons, double interval, double volume) {
    Members members = new Members(chernSimons, interval).inPieces();
    int[] lags = Members.octaveLags(members.lastRow() / SERIES_PER_LONGEST_LAG);
    Jackknife squares = members.fromEveryOrigin(lags, Diffusion::squaredGain);
    return new Diffusion(squares, lags, members.times(lags), volume).fit();
  }

  /** As {@link #inEquilibrium}, for runs that are not stationary: the only origin is row 0. */
  public static RateFit fromStart(double[][] chernSimons, double interval, double volume) {
    Members members = new Members(chernSimons, interval);
    int[] lags = Members.octaveLags(members.lastRow());
    Jackknife squares = members.fromStart(lags, Diffusion::squaredGain);
    return new Diffusion(squares, lags, members.times(lags), volume).fit();
  }

  /** Returns Γ₅/Γ_diff = 6/T³, by the fluctuation-dissipation theorem. */
  public static double decayPerDiffusion(double temperature) {
    return 6 / (temperature * temperature * temperature);
  }

  private static double squaredGain(double earlier, double later) {
    double gain = 4 * (later - earlier);
    return gain * gain;
  }

  private RateFit fit() {
    List<Window> octaves = new ArrayList<>();
    for (int lag = 1; lag <= lags[lags.length - 1] / 2; lag *= 2) {
      octaves.add(window(lag, 2 * lag));
    }
    if (octaves.size() < 3 || squares.samples() < 2) {
      return squares.unfitted(times, Verdict.TOO_FEW_DATA);
    }
    for (int first = 0; first + 2 < octaves.size(); first++) {
      Window fitted = window(2 << first, 8 << first);
      if (rises(fitted) && keepsItsSlope(octaves.subList(first, octaves.size()))) {
        return result(fitted, Verdict.LINEAR);
      }
    }
    Window late = window(1 << (octaves.size() - 2), 1 << octaves.size());
    Estimate growth = squares.estimate(curve -> late.slope(curve) / curve[curve.length - 1]);
    return result(late, growth.isPositive(POSITIVE_SIGMAS) ? Verdict.BENT : Verdict.FLAT);
  }

  private boolean keepsItsSlope(List<Window> octaves) {
    Window first = octaves.getFirst();
    for (int i = 1; i < octaves.size(); i++) {
      double sigmas = i <= 2 ? FITTED_OCTAVE_SIGMAS : LATER_OCTAVE_SIGMAS;
      if (!octaves.get(i).hasSlopeOf(first, squares, sigmas)) {
        return false;
      }
    }
    return rises(first);
  }

  private boolean rises(Window window) {
    return squares.estimate(window::slope).isPositive(POSITIVE_SIGMAS);
  }

  private Window window(int firstLag, int lastLag) {
    int first = Arrays.binarySearch(lags, firstLag);
    int last = Arrays.binarySearch(lags, lastLag);
    return new Window(times, first, last, DoubleUnaryOperator.identity());
  }

  private RateFit result(Window window, Verdict verdict) {
    Estimate slope = squares.estimate(window::slope);
    double offset = squares.estimate(window::intercept).value();
    return new RateFit(
        slope.value() / volume,
        slope.error() / volume,
        window.from(),
        window.to(),
        verdict,
        squares.points(times, time -> offset + slope.value() * time));
  }
}
