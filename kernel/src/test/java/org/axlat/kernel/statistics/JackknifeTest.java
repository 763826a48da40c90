package org.axlat.kernel.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JackknifeTest {
  private static final double[] VALUES = {3, -1, 4, 1.5, 9};

  private static double variance(double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow();
    return Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / (x.length - 1);
  }

  private static double[] without(int left) {
    return IntStream.range(0, VALUES.length)
        .filter(i -> i != left)
        .mapToDouble(i -> VALUES[i])
        .toArray();
  }

  @Test
  void aMemberThatIsLeftOutOfAVarianceIsLeftOutOfItsMeanToo() {
    double[][] series =
        Arrays.stream(VALUES).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
    Estimate found =
        Members.of(series, 1, FitOptions.AUTOMATIC).centred().products(Lags.even(0, 1)).at(0);
    double[] plain = IntStream.range(0, 5).mapToDouble(i -> variance(without(i))).toArray();
    assertEquals(variance(VALUES), found.value(), 1e-12);
    assertEquals(new Estimate(0, plain).error(), found.error(), 1e-12);
  }

  @Test
  void anErrorIsWidenedOnlyNearTheThresholdOfAClaim() {
    double[] scatter =
        IntStream.range(0, 10_000).mapToDouble(i -> i % 2 == 0 ? 0.01 : -0.01).toArray();
    assertEquals(1, new Estimate(0, scatter).error(), 1e-3);
    assertEquals(1, new Claim(new Estimate(10, scatter), 0).error(), 1e-3);
    // Q(5 − s) = Q(2) Q(3 − s) at s = 2.573, where Q is the Gaussian tail.
    assertEquals((5 - 2.573) / 2, new Claim(new Estimate(5, scatter), 0).error(), 3e-3);
    assertEquals(3.5 / 2, new Claim(new Estimate(3.5, scatter), 0).error(), 1e-3);
  }
}
