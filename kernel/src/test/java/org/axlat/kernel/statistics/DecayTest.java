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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecayTest {
  private static final int ROWS = 200;
  private static final double INTERVAL = 2;

  private static RateFit fit(double[][] members) {
    return Decay.ofMean(members, INTERVAL);
  }

  private static List<RateFit> noisy(IntToDoubleFunction shape) {
    double[] mean = IntStream.range(0, ROWS).mapToDouble(shape).toArray();
    return trials(16, random -> sum(mean, wobble(random, ROWS, 0.02, 3)), DecayTest::fit);
  }

  @Test
  void recoversTheRateOfANoisyDecay() {
    assertRecovers(
        0.01 / INTERVAL, trials(16, r -> relaxing(r, ROWS, 1, 0.01, 0.01), DecayTest::fit));
  }

  @Test
  void recoversTheRateOfANegativeMuThatSinksIntoTheNoise() {
    assertRecovers(
        0.05 / INTERVAL, trials(16, r -> relaxing(r, ROWS, -1, 0.05, 0.03), DecayTest::fit));
  }

  @Test
  void leavesOutAFastFirstDrop() {
    assertRecovers(0.005 / INTERVAL, noisy(t -> Math.exp(-0.005 * t) + 0.3 * Math.exp(-t / 6.0)));
  }

  @Test
  void recoversTheRateFromFluctuationsAboutZero() {
    assertRecovers(
        0.05 / INTERVAL,
        trials(16, r -> wobble(r, 2000, 1, 20), mu -> Decay.ofFluctuations(mu, INTERVAL)));
  }

  @Test
  void aPlateauIsNoLinearRegime() {
    assertEquals(TRIALS, count(noisy(t -> 1 + 0.3 / Math.sqrt(1 + t)), Verdict.FLAT));
  }

  @Test
  void anOscillationIsNoLinearRegime() {
    assertEquals(TRIALS, count(noisy(t -> Math.cos(t / 50.0)), Verdict.BENT));
  }

  @Test
  void aDecayToAnotherValueThanZeroIsNoLinearRegime() {
    assertEquals(0, count(noisy(t -> 0.3 + 0.7 * Math.exp(-0.01 * t)), Verdict.LINEAR));
  }

  @Test
  void aChosenWindowAfterABurnInRecoversTheRate() {
    FitOptions options = AUTOMATIC.withBurnIn(20 * INTERVAL).withWindow(0, 100 * INTERVAL);
    double[] drop = IntStream.range(0, ROWS).mapToDouble(t -> Math.exp(-t / 2.0)).toArray();
    List<RateFit> fits =
        trials(
            16,
            r -> sum(drop, relaxing(r, ROWS, 1, 0.01, 0.01)),
            mu -> Decay.ofMean(mu, INTERVAL, options).fit());
    assertRecovers(0.01 / INTERVAL, fits);
    assertEquals(100 * INTERVAL, fits.getFirst().to());
  }

  @Test
  void fluctuationsThatRelaxFasterInTheSecondHalfAreRefusedAsUnsteady() {
    Random random = new Random(1);
    double[][] mu = new double[64][2001];
    for (double[] x : mu) {
      for (int t = 1; t < x.length; t++) {
        x[t] = x[t - 1] * Math.exp(t < 1000 ? -0.03 : -0.06) + random.nextGaussian();
      }
    }
    Finding found = Decay.ofFluctuations(mu, INTERVAL, AUTOMATIC);
    assertEquals(Verdict.BENT, found.fit().verdict());
    assertTrue(found.reason().contains("not steady"), found.reason());
  }

  /** With Vol T² = 48, n_cs drifts by −Γ₅ μ per unit of time. */
  private static List<RateFit> drifts(double mu, IntToDoubleFunction shape) {
    double[] mean = IntStream.range(0, ROWS).mapToDouble(shape).toArray();
    return trials(
        16,
        random -> sum(mean, relaxing(random, ROWS, 7, 0, 0.1)),
        x -> Decay.ofDrift(x, INTERVAL, 12, mu, 2, AUTOMATIC).fit());
  }

  @Test
  void theDriftGivesTheRateForEitherSignOfMu() {
    assertRecovers(0.1, drifts(0.5, t -> -0.05 * INTERVAL * t));
    assertRecovers(0.1, drifts(-0.5, t -> 0.05 * INTERVAL * t));
  }

  @Test
  void aDriftThatSpeedsUpOrFeedsMuIsNoRate() {
    assertEquals(TRIALS, count(drifts(0.5, t -> -0.1 * t - 3e-4 * t * t), Verdict.BENT));
    assertEquals(TRIALS, count(drifts(0.5, t -> 0.1 * t), Verdict.FLAT));
  }

  @Test
  void oneMemberGivesACurveButNoRate() {
    RateFit fit = fit(new double[][] {relaxing(new Random(1), ROWS, 1, 0.01, 0.01)});
    assertEquals(Verdict.TOO_FEW_DATA, fit.verdict());
    assertEquals(Double.NaN, fit.value());
    assertEquals(ROWS, fit.curve().size());
  }
}
