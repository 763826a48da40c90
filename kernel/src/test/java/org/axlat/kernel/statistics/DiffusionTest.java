package org.axlat.kernel.statistics;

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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiffusionTest {
  private static final int ROWS = 1025;
  private static final double INTERVAL = 0.5;
  private static final double VOLUME = 64;

  /** Unit steps in n_cs are steps of 4 in N_cs. */
  private static final double RATE = 16 / (VOLUME * INTERVAL);

  private static double[] walk(Random random, int rows) {
    return relaxing(random, rows, 0, 0, 1);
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
