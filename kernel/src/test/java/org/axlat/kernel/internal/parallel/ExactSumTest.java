package org.axlat.kernel.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  private static ExactSum sumOf(List<Double> terms) {
    ExactSum sum = new ExactSum();
    terms.forEach(sum::add);
    return sum;
  }

  @Test
  void isExactInAnyOrderAndAnyGrouping() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      int middle = random.nextInt(-1050, 950);
      List<Double> terms = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        terms.add(Math.scalb(random.nextGaussian(), middle + random.nextInt(-60, 60)));
      }
      double exact =
          terms.stream()
              .map(BigDecimal::new)
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .doubleValue();
      double value = sumOf(terms).value();
      assertEquals(exact, value, Math.ulp(exact));

      terms.addAll(List.of(1e300, -1e300));
      Collections.shuffle(terms, random);
      ExactSum regrouped = sumOf(terms.subList(0, 17));
      regrouped.add(sumOf(terms.subList(17, terms.size())));
      assertEquals(value, regrouped.value());
    }
  }

  @Test
  void keepsWhatIsNotFinite() {
    assertEquals(Double.NaN, sumOf(List.of(1.0, Double.NaN)).value());
    assertEquals(
        Double.POSITIVE_INFINITY, sumOf(List.of(Double.MAX_VALUE, Double.MAX_VALUE)).value());
    assertEquals(
        Double.NaN, sumOf(List.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)).value());
  }
}
