package org.axlat.kernel.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The mean of independent curves, and the error of any function of that mean. Whole curves are left
 * out, so the strong correlation between the times of one curve is accounted for.
 */
final class Jackknife {
  private final double[] mean;
  private final double[][] meanWithout;

  Jackknife(double[][] curves) {
    int count = curves.length;
    mean = new double[curves[0].length];
    meanWithout = new double[count][mean.length];
    for (int i = 0; i < mean.length; i++) {
      double sum = 0;
      for (double[] curve : curves) {
        sum += curve[i];
      }
      mean[i] = sum / count;
      for (int left = 0; left < count; left++) {
        meanWithout[left][i] = (sum - curves[left][i]) / (count - 1);
      }
    }
  }

  int samples() {
    return meanWithout.length;
  }

  Estimate estimate(ToDoubleFunction<double[]> ofMean) {
    double[] values = Arrays.stream(meanWithout).mapToDouble(ofMean).toArray();
    int count = values.length;
    double centre = Arrays.stream(values).sum() / count;
    double squares = Arrays.stream(values).map(v -> (v - centre) * (v - centre)).sum();
    return new Estimate(
        ofMean.applyAsDouble(mean), Math.sqrt(squares * (count - 1) / count), count);
  }

  Estimate at(int index) {
    return estimate(curve -> curve[index]);
  }

  List<RateFit.Point> points(double[] times, DoubleUnaryOperator fitted) {
    List<RateFit.Point> points = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      Estimate here = at(i);
      points.add(
          new RateFit.Point(times[i], here.value(), here.error(), fitted.applyAsDouble(times[i])));
    }
    return points;
  }

  /** Returns the curve alone, for data that allow no fit. */
  RateFit unfitted(double[] times, Verdict verdict) {
    double none = Double.NaN;
    return new RateFit(none, none, none, none, verdict, points(times, time -> none));
  }
}
