package org.axlat.driver.report.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A linear or logarithmic scale from low to high, and its ticks. */
record Axis(double low, double high, boolean logarithmic) {
  /** What lies further below the largest value is rounding error, and would squash the rest. */
  private static final double LOGARITHMIC_DEPTH = 1e-16;

  /** A tick; a minor one has an empty label. */
  record Tick(double value, String label) {}

  /** Covers the range, with a margin as a share of it. Linear if nothing is positive. */
  static Axis covering(Range range, boolean logarithmic, double margin) {
    double low = range.low();
    double high = range.high();
    if (logarithmic && high > 1e-280) {
      low = Math.max(range.lowestPositive(), high * LOGARITHMIC_DEPTH);
      double widening = high < 2 * low ? 2 : StrictMath.pow(high / low, margin);
      return new Axis(low / widening, high * widening, true);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (size < 1e-280) {
      return new Axis(-1, 1, false);
    }
    double pad = high - low > 1e-13 * size ? (high - low) * margin : size / 10;
    return new Axis(low - pad, high + pad, false);
  }

  /** Returns 0 at low and 1 at high; NaN for a value that the scale cannot show. */
  double share(double value) {
    if (!Double.isFinite(value) || (logarithmic && value <= 0)) {
      return Double.NaN;
    }
    return logarithmic
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  List<Tick> ticks() {
    return logarithmic && high >= 5 * low ? decadeTicks() : evenTicks();
  }

  private List<Tick> evenTicks() {
    double rough = (high - low) / 7.5;
    int exponent = (int) Math.floor(StrictMath.log10(rough));
    double mantissa = rough / StrictMath.pow(10, exponent);
    int multiple = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(multiple, -exponent);
    boolean scientific = !Numbers.readsWellPlain(Math.max(Math.abs(low), Math.abs(high)));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9); i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(value.doubleValue(), Numbers.of(value, scientific)));
    }
    return ticks;
  }

  private List<Tick> decadeTicks() {
    double decades = StrictMath.log10(high / low);
    int stride = (int) Math.ceil(decades / 7);
    boolean scientific = !Numbers.readsWellPlain(low) || !Numbers.readsWellPlain(high);
    List<Tick> ticks = new ArrayList<>();
    int last = (int) Math.floor(StrictMath.log10(high));
    for (int exponent = (int) Math.floor(StrictMath.log10(low)); exponent <= last; exponent++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -exponent);
        boolean labelled =
            digit == 1 ? exponent % stride == 0 : decades < 2.2 && (digit == 2 || digit == 5);
        if (value.doubleValue() >= low && value.doubleValue() <= high) {
          ticks.add(new Tick(value.doubleValue(), labelled ? Numbers.of(value, scientific) : ""));
        }
      }
    }
    return ticks;
  }
}
