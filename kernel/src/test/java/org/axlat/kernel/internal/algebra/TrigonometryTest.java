package org.axlat.kernel.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.axlat.kernel.internal.engine.OneRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sine and cosine of the links, as the compiled loops give them. */
class TrigonometryTest {
  private static final Complex PHASE = Trigonometry.phase(OneRow.INPUT);

  private static double[] computed(Expr function, double[] angles) {
    return OneRow.compiled(function, new Parameters(), angles);
  }

  private static void assertAccurate(double[] angles) {
    assertArrayEquals(
        Arrays.stream(angles).map(StrictMath::sin).toArray(), computed(PHASE.im(), angles), 5e-16);
    assertArrayEquals(
        Arrays.stream(angles).map(StrictMath::cos).toArray(), computed(PHASE.re(), angles), 5e-16);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 2, 100, 1e6, 3e12})
  void areGoodToRoundingUpTo(double limit) {
    assertAccurate(new SplittableRandom(1).doubles(16_000, -limit, limit).toArray());
  }

  @Test
  void areGoodWhereTheReductionSwitches() {
    assertAccurate(IntStream.range(-5000, 5000).mapToDouble(k -> k * 127 * Math.PI / 2).toArray());
  }

  @Test
  void areNotFiniteBeyondTheirRange() {
    double[] angles = {
      3.5e12, -3.5e12, 1e16, -1e16, 1e22, -1e300, Double.POSITIVE_INFINITY, Double.NaN
    };
    for (Expr function : List.of(PHASE.im(), PHASE.re())) {
      for (double value : computed(function, angles)) {
        assertFalse(Double.isFinite(value));
      }
    }
  }
}
