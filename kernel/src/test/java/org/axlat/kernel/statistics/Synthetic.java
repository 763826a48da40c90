package org.axlat.kernel.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded processes with known rates, one row per unit of time. */
final class Synthetic {
  static final int TRIALS = 100;

  private Synthetic() {}

  /** x(t + 1) = x(t) exp(−rate) + noise. */
  static double[] relaxing(
      RandomGenerator random, int rows, double start, double rate, double noise) {
    double[] x = new double[rows];
    double kept = Math.exp(-rate);
    x[0] = start;
    for (int t = 1; t < rows; t++) {
      x[t] = kept * x[t - 1] + noise * random.nextGaussian();
    }
    return x;
  }

  /** A stationary wobble about zero. */
  static double[] wobble(RandomGenerator random, int rows, double size, double memory) {
    double noise = size * Math.sqrt(1 - Math.exp(-2 / memory));
    return relaxing(random, rows, size * random.nextGaussian(), 1 / memory, noise);
  }

  /** A stationary wobble whose correlation is a damped cosine, as that of a plasma's A·B is. */
  static double[] ringing(
      RandomGenerator random, int rows, double size, double memory, double period) {
    double cos = Math.exp(-1 / memory) * Math.cos(2 * Math.PI / period);
    double sin = Math.exp(-1 / memory) * Math.sin(2 * Math.PI / period);
    double noise = size * Math.sqrt(1 - Math.exp(-2 / memory));
    double[] x = new double[rows];
    x[0] = size * random.nextGaussian();
    double y = size * random.nextGaussian();
    for (int t = 1; t < rows; t++) {
      x[t] = cos * x[t - 1] - sin * y + noise * random.nextGaussian();
      y = sin * x[t - 1] + cos * y + noise * random.nextGaussian();
    }
    return x;
  }

  static double[] sum(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(t -> a[t] + b[t]).toArray();
  }

  /** Fits many independent ensembles. */
  static List<RateFit> trials(
      int members, Function<RandomGenerator, double[]> member, Function<double[][], RateFit> fit) {
    return trials(new Random(members), TRIALS, members, member, fit);
  }

  static List<RateFit> trials(
      RandomGenerator random,
      int trials,
      int members,
      Function<RandomGenerator, double[]> member,
      Function<double[][], RateFit> fit) {
    return Stream.generate(
            () ->
                Stream.generate(() -> member.apply(random)).limit(members).toArray(double[][]::new))
        .limit(trials)
        .map(fit)
        .toList();
  }

  static long count(List<RateFit> fits, Verdict verdict) {
    return fits.stream().filter(fit -> fit.verdict() == verdict).count();
  }

  /** Nearly all fits are linear, and miss the truth by what their errors say: no more, no less. */
  static void assertRecovers(double truth, List<RateFit> fits) {
    double[] pulls =
        fits.stream()
            .filter(fit -> fit.verdict() == Verdict.LINEAR)
            .mapToDouble(fit -> (fit.value() - truth) / fit.error())
            .toArray();
    double mean = 0;
    double meanSquare = 0;
    for (double pull : pulls) {
      mean += pull / pulls.length;
      meanSquare += pull * pull / pulls.length;
    }
    assertTrue(pulls.length >= 0.9 * TRIALS, "only " + pulls.length + " fits are linear");
    assertEquals(0, mean, 0.4, "bias, in standard errors");
    assertEquals(1.05, Math.sqrt(meanSquare), 0.3, "scatter, in standard errors");
  }
}
