package org.axlat.kernel.statistics;

import static org.axlat.kernel.statistics.FitOptions.AUTOMATIC;
import static org.axlat.kernel.statistics.Synthetic.TRIALS;
import static org.axlat.kernel.statistics.Synthetic.assertRecovers;
import static org.axlat.kernel.statistics.Synthetic.count;
import static org.axlat.kernel.statistics.Synthetic.relaxing;
import static org.axlat.kernel.statistics.Synthetic.sum;
import static org.axlat.kernel.statistics.Synthetic.trials;
import static org.axlat.kernel.statistics.Synthetic.wobble;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class DiffusionTest {
  private static final int ROWS = 1025;
  private static final double INTERVAL = 0.5;
  private static final double VOLUME = 64;

  /** Unit steps in n_cs are steps of 4 in N_cs. */
  private static final double RATE = 16 / (VOLUME * INTERVAL);

  private static double[] walk(RandomGenerator random, int rows) {
    return relaxing(random, rows, 0, 0, 1);
  }

  private static double[][] walks(long seed, int rows) {
    Random random = new Random(seed);
    return Stream.generate(() -> walk(random, rows)).limit(16).toArray(double[][]::new);
  }

  private static RateFit fit(double[][] members) {
    return Diffusion.inEquilibrium(members, INTERVAL, VOLUME);
  }

  @Test
  void recoversTheRateOfAPlainWalk() {
    assertRecovers(RATE, trials(16, random -> walk(random, ROWS), DiffusionTest::fit));
  }

  @Test
  void recoversTheRateUnderAWobbleThatAddsAnOffset() {
    assertRecovers(
        RATE, trials(16, r -> sum(walk(r, ROWS), wobble(r, ROWS, 3, 3)), DiffusionTest::fit));
  }

  @Test
  void recoversTheRateAfterABallisticStart() {
    double memory = 4;
    double kept = Math.exp(-1 / memory);
    List<RateFit> fits =
        trials(
            16,
            random -> {
              double[] x = wobble(random, ROWS, 1, memory);
              Arrays.parallelPrefix(x, Double::sum);
              return x;
            },
            DiffusionTest::fit);
    assertRecovers(RATE * (1 + kept) / (1 - kept), fits);
  }

  @Test
  void oneLongRunGivesAnError() {
    assertRecovers(RATE, trials(1, random -> walk(random, 8 * ROWS), DiffusionTest::fit));
  }

  @Test
  void recoversTheRateFromOneOrigin() {
    assertRecovers(
        RATE, trials(200, r -> walk(r, 65), x -> Diffusion.fromStart(x, INTERVAL, VOLUME)));
  }

  @Test
  void aPlateauIsNoLinearRegime() {
    List<RateFit> fits =
        trials(16, r -> sum(wobble(r, ROWS, 1, 2), wobble(r, ROWS, 1, 20)), DiffusionTest::fit);
    assertEquals(0, count(fits, Verdict.LINEAR));
    assertTrue(count(fits, Verdict.FLAT) >= 0.9 * TRIALS);
  }

  @Test
  void ballisticGrowthIsNoLinearRegime() {
    List<RateFit> fits =
        trials(
            16,
            random -> {
              double speed = 1 + random.nextGaussian();
              double[] line = IntStream.range(0, ROWS).mapToDouble(t -> speed * t).toArray();
              return sum(line, wobble(random, ROWS, 3, 3));
            },
            DiffusionTest::fit);
    assertEquals(0, count(fits, Verdict.LINEAR));
    assertTrue(count(fits, Verdict.BENT) >= 0.9 * TRIALS);
  }

  @Test
  void theCurveIsTheMeanSquareOfFourTimesTheGain() {
    RateFit fit = Diffusion.fromStart(new double[][] {{5, 6, 8}, {0, 3, 1}}, INTERVAL, VOLUME);
    assertEquals(new RateFit.Point(0.5, 80, 64, Double.NaN), fit.curve().get(1));
    assertEquals(Verdict.TOO_FEW_DATA, fit.verdict());
  }

  @Test
  void aDriftChangesTheCurveButNotTheRate() {
    double[][] still = walks(1, ROWS);
    double[] drift = IntStream.range(0, ROWS).mapToDouble(t -> 0.5 * t + 1e-3 * t * t).toArray();
    double[][] moving = Arrays.stream(still).map(x -> sum(x, drift)).toArray(double[][]::new);
    RateFit fit = fit(moving);
    assertEquals(Verdict.LINEAR, fit.verdict());
    assertEquals(fit(still).value(), fit.value(), 1e-9 * RATE);
    assertEquals(fit(still).error(), fit.error(), 1e-9 * RATE);
    RateFit.Point end = fit.curve().stream().filter(p -> p.time() == fit.to()).findAny().get();
    assertTrue(end.mean() > 5 * RATE * VOLUME * end.time(), "the curve is the mean square");
    assertEquals(end.mean(), end.fitted(), 0.01 * end.mean());
  }

  @Test
  void aRateThatRisesThroughTheRunIsRefusedAsUnsteady() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      double[][] heating = new double[16][ROWS];
      for (double[] x : heating) {
        for (int t = 1; t < ROWS; t++) {
          x[t] = x[t - 1] + Math.sqrt(1 + 2.0 * t / ROWS) * random.nextGaussian();
        }
      }
      Finding found = Diffusion.inEquilibrium(heating, INTERVAL, VOLUME, AUTOMATIC);
      assertEquals(Verdict.BENT, found.fit().verdict());
      assertTrue(found.reason().contains("not steady"), found.reason());
    }
  }

  @Test
  void aBurnInDropsTheRowsBeforeIt() {
    double[][] whole = walks(3, ROWS);
    double[][] late =
        Arrays.stream(whole).map(x -> Arrays.copyOfRange(x, 100, ROWS)).toArray(double[][]::new);
    for (double[] x : whole) {
      Arrays.setAll(x, t -> t < 100 ? 10 * x[t] : x[t]);
    }
    FitOptions options = AUTOMATIC.withBurnIn(99.2 * INTERVAL);
    assertEquals(fit(late), Diffusion.inEquilibrium(whole, INTERVAL, VOLUME, options).fit());
    assertThrows(
        IllegalArgumentException.class,
        () -> Diffusion.fromStart(whole, INTERVAL, VOLUME, AUTOMATIC.withBurnIn(ROWS * INTERVAL)));
  }

  @Test
  void aChosenWindowIsNarrowedToItsRowsAndRecoversTheRate() {
    FitOptions options = AUTOMATIC.withWindow(16.3, 37.7);
    List<RateFit> fits =
        trials(
            16,
            r -> sum(walk(r, ROWS), wobble(r, ROWS, 3, 3)),
            x -> Diffusion.inEquilibrium(x, INTERVAL, VOLUME, options).fit());
    assertRecovers(RATE, fits);
    assertEquals(List.of(16.5, 37.5), List.of(fits.getFirst().from(), fits.getFirst().to()));
  }

  @Test
  void aChosenWindowInsideTheTransientGivesNoRate() {
    FitOptions options = AUTOMATIC.withWindow(0, 4);
    List<RateFit> fits =
        trials(
            16,
            r -> sum(walk(r, ROWS), wobble(r, ROWS, 3, 3)),
            x -> Diffusion.inEquilibrium(x, INTERVAL, VOLUME, options).fit());
    assertEquals(TRIALS, count(fits, Verdict.BENT));
  }

  @Test
  void aChosenWindowNeedsThreeRowsInTheFirstHalfOfTheRun() {
    double[][] walks = walks(4, ROWS);
    for (double[] ends : new double[][] {{10, 10.9}, {10, 257}, {300, 400}, {1e12, 1e300}}) {
      FitOptions options = AUTOMATIC.withWindow(ends[0], ends[1]);
      Finding found = Diffusion.inEquilibrium(walks, INTERVAL, VOLUME, options);
      assertEquals(Verdict.TOO_FEW_DATA, found.fit().verdict());
      assertTrue(found.reason().contains("must hold 3 rows"), found.reason());
    }
    FitOptions longest = AUTOMATIC.withWindow(10, 256);
    assertEquals(256, Diffusion.inEquilibrium(walks, INTERVAL, VOLUME, longest).fit().to());
  }

  @Test
  void refusesOptionsThatMeanNothing() {
    assertThrows(IllegalArgumentException.class, () -> AUTOMATIC.withBurnIn(-1));
    assertThrows(IllegalArgumentException.class, () -> AUTOMATIC.withWindow(2, 2));
    assertThrows(IllegalArgumentException.class, () -> AUTOMATIC.withWindow(2, Double.NaN));
  }

  @Test
  void fieldsThatNeverMoveAreFlat() {
    assertEquals(Verdict.FLAT, fit(new double[8][ROWS]).verdict());
  }

  @Test
  void refusesRaggedOrNonFiniteSeries() {
    assertThrows(IllegalArgumentException.class, () -> fit(new double[][] {{0, 1}, {0}}));
    assertThrows(IllegalArgumentException.class, () -> fit(new double[][] {{0, Double.NaN}}));
    assertThrows(IllegalArgumentException.class, () -> fit(new double[0][]));
  }
}
