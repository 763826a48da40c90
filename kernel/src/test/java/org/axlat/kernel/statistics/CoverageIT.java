package org.axlat.kernel.statistics;

import static org.axlat.kernel.statistics.FitOptions.AUTOMATIC;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Of the rates that are claimed for processes that are not stationary, have a mean or heat up, nine
 * in ten or more lie within two of their errors of the truth. Time runs from 0 to 1.
 */
class CoverageIT {
  private static final int TRIALS = 200;
  private static final int ROWS = 257;
  private static final double INTERVAL = 1.0 / (ROWS - 1);

  /** With it, Γ_diff is the variance that n_cs gains per unit of time. */
  private static final double VOLUME = 16;

  /** Fast and bounded, as A·B is, and as large as the walk after two rows. */
  private static final double WOBBLE = Math.sqrt(INTERVAL);

  private static final double WOBBLE_MEMORY = 1.5;
  private static final double WOBBLE_PERIOD = 10;

  /** {@code fewestClaims} keeps an estimator from passing by silence. */
  record Case(
      String name,
      double truth,
      int members,
      int fewestClaims,
      Function<RandomGenerator, double[]> process,
      Function<double[][], Finding> estimator) {
    List<RateFit> claims(int trials) {
      return Synthetic.trials(
              new SplittableRandom(name.hashCode()),
              trials,
              members,
              process,
              x -> estimator.apply(x).fit())
          .stream()
          .filter(fit -> fit.verdict() == Verdict.LINEAR)
          .toList();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** dx = (force(t) − rate x) dt + noise of variance heat(t) dt, seen through a wobble. */
  private static Function<RandomGenerator, double[]> langevin(
      double start, double rate, DoubleUnaryOperator force, DoubleUnaryOperator heat) {
    double kept = Math.exp(-rate * INTERVAL);
    double midway = Math.sqrt(kept);
    double[] push = new double[ROWS];
    double[] noise = new double[ROWS];
    for (int row = 1; row < ROWS; row++) {
      double time = (row - 0.5) * INTERVAL;
      push[row] = midway * force.applyAsDouble(time) * INTERVAL;
      noise[row] = midway * Math.sqrt(heat.applyAsDouble(time) * INTERVAL);
    }
    return random -> {
      double[] x = Synthetic.ringing(random, ROWS, WOBBLE, WOBBLE_MEMORY, WOBBLE_PERIOD);
      double slow = start - x[0];
      x[0] = start;
      for (int row = 1; row < ROWS; row++) {
        slow = kept * slow + push[row] + noise[row] * random.nextGaussian();
        x[row] += slow;
      }
      return x;
    };
  }

  private static Stream<Case> at(double rate) {
    DoubleUnaryOperator heating = time -> 0.5 + time;
    DoubleUnaryOperator warming = time -> 0.9 + 0.2 * time;
    var fromZero = langevin(0, rate, _ -> 0, _ -> 1);
    var withMean = langevin(3, rate, _ -> -rate, _ -> 1);
    var heated = langevin(0, rate, _ -> 0, heating);
    var warmed = langevin(0, rate, _ -> 0, warming);
    var drifting = langevin(0, 0, _ -> rate, _ -> 1);
    var driftingWarmed = langevin(0, 0, time -> rate * time, warming);
    var decaying = langevin(10, rate, _ -> 0, heating);
    var faint = langevin(2, rate, _ -> 0, _ -> 1);
    var dropping = langevin(10, rate, time -> -200 * Math.exp(-80 * time), _ -> 1);
    var switchedOn = langevin(0, 0, time -> -rate * (1 + 20 * Math.exp(-80 * time)), heating);

    Function<double[][], Finding> fluctuations = x -> Decay.ofFluctuations(x, INTERVAL, AUTOMATIC);
    Function<double[][], Finding> mean = x -> Decay.ofMean(x, INTERVAL, AUTOMATIC);
    // At mu = 3 and T = 1, n_cs drifts by −Γ₅ per unit of time.
    Function<double[][], Finding> drift = x -> Decay.ofDrift(x, INTERVAL, VOLUME, 3, 1, AUTOMATIC);
    Function<double[][], Finding> steady =
        x -> Diffusion.inEquilibrium(x, INTERVAL, VOLUME, AUTOMATIC);
    Function<double[][], Finding> freeMu =
        x -> Diffusion.withFreeMu(x, INTERVAL, VOLUME, AUTOMATIC);
    Function<double[][], Finding> oneOrigin =
        x -> Diffusion.fromStart(x, INTERVAL, VOLUME, AUTOMATIC);

    int most = 3 * TRIALS / 4;
    int mostIfFast = rate >= 3 ? most : 0;
    int mostIfSlow = rate <= 1 ? most : 0;
    String of = " at rate " + rate;
    return Stream.of(
        new Case("covariance, from zero" + of, rate, 64, mostIfFast, fromZero, fluctuations),
        new Case("covariance, with a mean" + of, rate, 64, mostIfFast, withMean, fluctuations),
        new Case("covariance, heated" + of, rate, 64, mostIfFast, heated, fluctuations),
        new Case("mean, heated" + of, rate, 16, most, decaying, mean),
        new Case("mean, faint" + of, rate, 64, 0, faint, mean),
        new Case("mean, after a first drop" + of, rate, 16, most, dropping, mean),
        new Case("drift, switched on and heated" + of, rate, 32, mostIfFast, switchedOn, drift),
        new Case("every origin, drifting" + of, 1, 16, most, drifting, steady),
        new Case("every origin, few and drifting" + of, 1, 4, TRIALS / 4, drifting, steady),
        new Case("every origin, speeding up and warmed" + of, 1, 16, most, driftingWarmed, steady),
        new Case("every origin, confined" + of, 1, 16, mostIfSlow, fromZero, steady),
        new Case("free mu, with a mean" + of, 1, 16, most, withMean, freeMu),
        new Case("free mu, warmed" + of, 1, 16, most, warmed, freeMu),
        new Case("one origin, drifting" + of, 1, 128, most, drifting, oneOrigin),
        new Case("one origin, confined" + of, 1, 128, 0, fromZero, oneOrigin));
  }

  static Stream<Case> cases() {
    return DoubleStream.of(0.3, 1, 3, 10).boxed().flatMap(CoverageIT::at);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void claimedRatesLieWithinTwoErrors(Case process) {
    List<RateFit> claims = process.claims(TRIALS);
    long covered =
        claims.stream()
            .filter(fit -> Math.abs(fit.value() - process.truth()) <= 2 * fit.error())
            .count();
    String counts = covered + " of " + claims.size() + " claims are within two errors";
    assertTrue(claims.size() >= process.fewestClaims(), counts);
    assertTrue(covered >= 0.9 * claims.size(), counts);
  }
}
