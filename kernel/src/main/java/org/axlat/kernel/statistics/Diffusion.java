package org.axlat.kernel.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Chern-Simons diffusion: ⟨N_cs²⟩(t) = ⟨N_cs⟩² + offset + Γ_diff Vol t, where N_cs = 4 n_cs. The
 * offset is the bounded fluctuation of A·B, which is there with or without diffusion. The curve
 * that is returned is the mean square, but the line is fitted to the variance over the members, so
 * no fit needs a zero mean.
 *
 * <p>The window is found from the slopes in the octaves [t, 2t]. The linear regime begins at the
 * first octave whose slope is positive and agrees with that of every later one. That octave is
 * dropped, as it may hide the last of a transient, and the next two are fitted, or the one that is
 * left.
 */
public final class Diffusion {
  private static final double POSITIVE_SIGMAS = 3;
  private static final double FITTED_OCTAVE_SIGMAS = 2;

  /** Lenient, because there are many later octaves and each rests on few independent strides. */
  private static final double LATER_OCTAVE_SIGMAS = 3.5;

  private static final double STRAIGHT_SIGMAS = 3;
  private static final double STEADY_SIGMAS = 3;
  private static final int EVERY_ORIGIN = Integer.MAX_VALUE;

  private enum Walk {
    FROM_START,
    STATIONARY,
    CONFINED
  }

  private final Walk walk;
  private final Members walks;
  private final Lags lags;
  private final double[] times;
  private final double volume;
  private final Jackknife squares;
  private final Spread spread;

  private Diffusion(Walk walk, Members members, Lags lags, Jackknife squares, double volume) {
    this.walk = walk;
    this.lags = lags;
    this.squares = squares;
    this.volume = volume;
    times = lags.times();
    walks = members.centred();
    spread = new Spread(walks, lags, origins(walk));
  }

  /** As the method with options, with {@link FitOptions#AUTOMATIC}. */
  public static RateFit inEquilibrium(double[][] chernSimons, double interval, double volume) {
    return inEquilibrium(chernSimons, interval, volume, FitOptions.AUTOMATIC).fit();
  }

  /**
   * Fits Γ_diff to runs in a steady state, where every row serves as a time origin. Fewer than
   * eight runs are cut into pieces, so even one long run gives an error.
   *
   * <p>It assumes a steady rate, and checks that both halves of the run give the same. A change too
   * small for that to see leaves the mean rate over the run. It assumes a free walk, and checks
   * that the variance is straight at long lags; a restoring force too weak for that to see is
   * measured and taken out, as by {@link #withFreeMu}.
   *
   * @param chernSimons n_cs, by member and row
   * @param interval the time between rows
   * @param volume Vol
   * @param options the burn-in and the window
   */
  public static Finding inEquilibrium(
      double[][] chernSimons, double interval, double volume, FitOptions options) {
    Members members = Members.of(chernSimons, interval, options).inPieces(options);
    Lags lags = Lags.forEveryOrigin(members.lastRow(), interval, options);
    return fit(Walk.STATIONARY, members, lags, volume, options);
  }

  /**
   * As {@link #inEquilibrium}, for runs in which a free μ pulls N_cs back, so that its variance
   * levels off by t = 1/Γ₅. The pull is measured from the covariance of N_cs in the same window and
   * taken out, with its error. The spread over the members need not have reached equilibrium.
   *
   * <p>It assumes a steady rate and a pull in proportion to N_cs, and checks both halves of the run
   * and the straightness of what is left. It cannot tell a pull by μ from any other: the bounded
   * N_cs of a plasma that has no diffusion may be given a rate.
   */
  public static Finding withFreeMu(
      double[][] chernSimons, double interval, double volume, FitOptions options) {
    Members members = Members.of(chernSimons, interval, options);
    Lags lags = Lags.forEveryOrigin(members.lastRow(), interval, options);
    return fit(Walk.CONFINED, members, lags, volume, options);
  }

  /** As the method with options, with {@link FitOptions#AUTOMATIC}. */
  public static RateFit fromStart(double[][] chernSimons, double interval, double volume) {
    return fromStart(chernSimons, interval, volume, FitOptions.AUTOMATIC).fit();
  }

  /**
   * As {@link #inEquilibrium}, for runs that are not stationary: the only origin is the first row.
   * It assumes a steady rate from the window on, and checks that the variance stays straight to the
   * end.
   */
  public static Finding fromStart(
      double[][] chernSimons, double interval, double volume, FitOptions options) {
    Members members = Members.of(chernSimons, interval, options);
    int longest = members.lastRow();
    Lags lags = Lags.inOctaves(longest, interval).withEndsOf(options, longest);
    return fit(Walk.FROM_START, members, lags, volume, options);
  }

  /** Returns Γ₅/Γ_diff = 6/T³, by the fluctuation-dissipation theorem. */
  public static double decayPerDiffusion(double temperature) {
    return 6 / (temperature * temperature * temperature);
  }

  private static Finding fit(
      Walk walk, Members chernSimons, Lags lags, double volume, FitOptions options) {
    Members.requirePositive("volume", volume);
    Members members = chernSimons.times(4);
    Jackknife squares = members.gainProducts(members, lags, origins(walk));
    if (members.count() < Jackknife.FEWEST_FOR_CENTRAL_MOMENTS) {
      return Finding.of(squares.unfitted(lags.times(), Verdict.TOO_FEW_DATA));
    }
    Diffusion diffusion = new Diffusion(walk, members, lags, squares, volume);
    if (!options.hasWindow()) {
      return diffusion.inFoundWindow();
    }
    Optional<Window> chosen = Window.chosen(lags, options);
    return chosen.isPresent()
        ? diffusion.inChosenWindow(chosen.get())
        : Finding.ofUnusableWindow(squares, lags.times());
  }

  private static int origins(Walk walk) {
    return walk == Walk.FROM_START ? 1 : EVERY_ORIGIN;
  }

  private Finding inFoundWindow() {
    List<Window> octaves = octaves();
    if (octaves.size() < 3) {
      return Finding.of(squares.unfitted(times, Verdict.TOO_FEW_DATA));
    }
    for (int first = 0; first + 1 < octaves.size(); first++) {
      List<Window> later = octaves.subList(first + 1, octaves.size());
      Window fitted = later.getFirst().extendedTo(later.get(Math.min(1, later.size() - 1)));
      Candidate candidate = new Candidate(fitted);
      if (candidate.claim.holds() && candidate.continues(octaves.get(first), later)) {
        return candidate.ifSteady();
      }
    }
    Window late = octaves.get(octaves.size() - 2).extendedTo(octaves.getLast());
    Jackknife variance = spread.variance();
    Estimate growth = late.slope(variance).over(variance.at(lags.count() - 1));
    return refusal(late, growth.isPositive(POSITIVE_SIGMAS) ? Verdict.BENT : Verdict.FLAT);
  }

  /** The last may be cut short, down to half its length. */
  private List<Window> octaves() {
    List<Window> octaves = new ArrayList<>();
    for (int lag = 1; 1.5 * lag <= lags.longest(); lag *= 2) {
      int end = Math.min(2 * lag, lags.longest());
      octaves.add(new Window(times, lags.indexOf(lag), lags.indexOf(end)));
    }
    return octaves;
  }

  private Finding inChosenWindow(Window window) {
    Candidate candidate = new Candidate(window);
    if (!candidate.claim.holds() || !candidate.seenSlope(window).isPositive(POSITIVE_SIGMAS)) {
      return refusal(window, Verdict.FLAT);
    }
    return candidate.isStraight() ? candidate.ifSteady() : refusal(window, Verdict.BENT);
  }

  /** Measures the restoring force at the window's lags, or at the longest that have origins. */
  private Estimate pullAt(Window window) {
    int last = Math.min(window.last(), lags.indexAtOrBefore(walks.lastRow() / 2));
    int first = Math.min(window.first(), lags.indexAtOrBefore(lags.row(last) / 2));
    return new Window(times, first, last)
        .slope(walks.products(lags.through(last)), value -> -StrictMath.log(value));
  }

  /** A window that may hold the rate. */
  private final class Candidate {
    private final Window window;
    private final Estimate pull;
    private final Claim claim;

    Candidate(Window window) {
      this.window = window;
      pull = pullAt(window);
      claim = new Claim(spread.freeSlope(window, pull), 0);
    }

    /** Returns the slope that must be constant. Any plateau is straight once its pull is out. */
    Estimate seenSlope(Window part) {
      return walk == Walk.CONFINED ? spread.freeSlope(part, pull) : part.slope(spread.variance());
    }

    boolean continues(Window before, List<Window> later) {
      Estimate first = seenSlope(before);
      for (int i = 0; i < later.size(); i++) {
        double sigmas = i < 2 ? FITTED_OCTAVE_SIGMAS : LATER_OCTAVE_SIGMAS;
        if (!seenSlope(later.get(i)).agreesWith(first, sigmas)) {
          return false;
        }
      }
      return first.isPositive(POSITIVE_SIGMAS) && (later.size() > 1 || isStraight());
    }

    boolean isStraight() {
      Estimate early = seenSlope(window.earlyHalf());
      return seenSlope(window.lateHalf()).agreesWith(early, STRAIGHT_SIGMAS);
    }

    Finding ifSteady() {
      if (walk != Walk.FROM_START) {
        Estimate early = slopeOf(walks.firstHalf());
        Estimate late = slopeOf(walks.secondHalf());
        if (late.differsFrom(early, STEADY_SIGMAS)) {
          return Finding.ofUnsteady(
              refusal(window, Verdict.BENT).fit(), early.value() / volume, late.value() / volume);
        }
      }
      return result(window, claim.slope(), claim.error(), pull.value(), Verdict.LINEAR);
    }

    private Estimate slopeOf(Members half) {
      return new Spread(half, lags.through(window.last()), EVERY_ORIGIN).freeSlope(window, pull);
    }
  }

  private Finding refusal(Window window, Verdict verdict) {
    Estimate slope = window.slope(spread.variance());
    return result(window, slope, slope.error(), 0, verdict);
  }

  private Finding result(
      Window window, Estimate slope, double error, double pull, Verdict verdict) {
    double offset = window.intercept(i -> spread.freeVariance(i, pull), slope.value());
    // The squared mean and the effect of the pull go back in, so that the fit meets the curve.
    List<RateFit.Point> curve =
        squares.points(
            times,
            i ->
                offset + slope.value() * times[i] + squares.mean(i) - spread.freeVariance(i, pull));
    return Finding.of(
        new RateFit(
            slope.value() / volume, error / volume, window.from(), window.to(), verdict, curve));
  }
}
