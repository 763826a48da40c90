package org.axlat.kernel.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The mean of independent curves, and the error of any function of that mean. Whole curves are left
 * out, so the strong correlation between the times of one curve is accounted for.
 */
final class Jackknife {
  /** Moments about the mean use up one sample, and their error another. */
  static final int FEWEST_FOR_CENTRAL_MOMENTS = 3;

  private final double[] mean;
  private final double[][] meanWithout;

  /** Of the curves, {@code usedUp} are not independent of the others. */
  private Jackknife(double[][] curves, int usedUp) {
    int count = curves.length;
    double independent = count - usedUp;
    double ownShare = count / independent;
    mean = new double[curves[0].length];
    meanWithout = new double[count][mean.length];
    for (int i = 0; i < mean.length; i++) {
      double sum = 0;
      for (double[] curve : curves) {
        sum += curve[i];
      }
      mean[i] = sum / independent;
      for (int left = 0; left < count; left++) {
        meanWithout[left][i] = (sum - ownShare * curves[left][i]) / (independent - 1);
      }
    }
  }

  static Jackknife ofMeans(double[][] curves) {
    return new Jackknife(curves, 0);
  }

  /**
   * Returns unbiased covariances, from products of deviations from the mean over the samples. A
   * sample that is left out is left out of that mean as well.
   */
  static Jackknife ofCentralMoments(double[][] products) {
    return new Jackknife(products, 1);
  }

  int samples() {
    return meanWithout.length;
  }

  double mean(int index) {
    return mean[index];
  }

  Estimate estimate(ToDoubleFunction<double[]> ofMean) {
    return new Estimate(
        ofMean.applyAsDouble(mean), Arrays.stream(meanWithout).mapToDouble(ofMean).toArray());
  }

  Estimate at(int index) {
    return estimate(curve -> curve[index]);
  }

  /** {@code fitted} gives the fit's value at a point's index. */
  List<RateFit.Point> points(double[] times, IntToDoubleFunction fitted) {
    List<RateFit.Point> points = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      points.add(new RateFit.Point(times[i], mean[i], at(i).error(), fitted.applyAsDouble(i)));
    }
    return points;
  }

  /** Returns the curve alone, for data that allow no fit. */
  RateFit unfitted(double[] times, Verdict verdict) {
    double none = Double.NaN;
    return new RateFit(none, none, none, none, verdict, points(times, _ -> none));
  }
}
