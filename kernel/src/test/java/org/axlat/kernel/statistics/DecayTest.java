package org.axlat.kernel.statistics;

import static org.axlat.kernel.statistics.Synthetic.TRIALS;
import static org.axlat.kernel.statistics.Synthetic.assertRecovers;
import static org.axlat.kernel.statistics.Synthetic.count;
import static org.axlat.kernel.statistics.Synthetic.relaxing;
import static org.axlat.kernel.statistics.Synthetic.sum;
import static org.axlat.kernel.statistics.Synthetic.trials;
import static org.axlat.kernel.statistics.Synthetic.wobble;
import static org.junit.jupiter.api.Assertions.assertEquals;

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
  void oneMemberGivesACurveButNoRate() {
    RateFit fit = fit(new double[][] {relaxing(new Random(1), ROWS, 1, 0.01, 0.01)});
    assertEquals(Verdict.TOO_FEW_DATA, fit.verdict());
    assertEquals(Double.NaN, fit.value());
    assertEquals(ROWS, fit.curve().size());
  }
}
