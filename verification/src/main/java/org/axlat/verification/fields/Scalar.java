package org.axlat.verification.fields;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** One real number per site, never changed once made, with the paper's shifts and differences. */
public final class Scalar implements Linear<Scalar> {
  private final Box box;
  private final double[] values;

  /** Takes over the array. */
  public Scalar(Box box, double[] values) {
    this.box = box;
    this.values = values;
  }

  public Box box() {
    return box;
  }

  public double at(int site) {
    return values[site];
  }

  public double[] toArray() {
    return values.clone();
  }

  /** f₊ᵢ. */
  public Scalar up(int axis) {
    return shifted(axis, 1);
  }

  /** f₋ᵢ. */
  public Scalar down(int axis) {
    return shifted(axis, box.size(axis) - 1);
  }

  /** Δ⁺ᵢf. */
  public Scalar forward(int axis) {
    return up(axis).minus(this).times(1 / box.spacing(axis));
  }

  /** Δ⁻ᵢf. */
  public Scalar backward(int axis) {
    return minus(down(axis)).times(1 / box.spacing(axis));
  }

  /** ∇ᶜᵢf = (Δ⁺ᵢ + Δ⁻ᵢ)f/2. */
  public Scalar centred(int axis) {
    return up(axis).minus(down(axis)).times(0.5 / box.spacing(axis));
  }

  /** (f + f₊ᵢ)/2. */
  public Scalar meanUp(int axis) {
    return plus(up(axis)).times(0.5);
  }

  /** (f + f₋ᵢ)/2. */
  public Scalar meanDown(int axis) {
    return plus(down(axis)).times(0.5);
  }

  @Override
  public Scalar plus(Scalar other) {
    double[] result = new double[values.length];
    for (int n = 0; n < result.length; n++) {
      result[n] = values[n] + other.values[n];
    }
    return new Scalar(box, result);
  }

  public Scalar plus(double constant) {
    return map(value -> value + constant);
  }

  @Override
  public Scalar minus(Scalar other) {
    double[] result = new double[values.length];
    for (int n = 0; n < result.length; n++) {
      result[n] = values[n] - other.values[n];
    }
    return new Scalar(box, result);
  }

  public Scalar times(Scalar other) {
    double[] result = new double[values.length];
    for (int n = 0; n < result.length; n++) {
      result[n] = values[n] * other.values[n];
    }
    return new Scalar(box, result);
  }

  @Override
  public Scalar times(double factor) {
    double[] result = new double[values.length];
    for (int n = 0; n < result.length; n++) {
      result[n] = values[n] * factor;
    }
    return new Scalar(box, result);
  }

  public Scalar squared() {
    return times(this);
  }

  public Scalar map(DoubleUnaryOperator function) {
    return box.field(site -> function.applyAsDouble(values[site]));
  }

  /** A compensated sum, so that its error does not grow with the lattice. */
  public double sum() {
    return Arrays.stream(values).sum();
  }

  public double mean() {
    return sum() / values.length;
  }

  @Override
  public double inner(Scalar other) {
    double sum = 0;
    for (int n = 0; n < values.length; n++) {
      sum += values[n] * other.values[n];
    }
    return sum;
  }

  /** The largest magnitude, or NaN if any value is. */
  public double largest() {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private Scalar shifted(int axis, int sites) {
    int period = box.stride(axis) * box.size(axis);
    int offset = box.stride(axis) * sites;
    double[] result = new double[values.length];
    for (int start = 0; start < values.length; start += period) {
      System.arraycopy(values, start + offset, result, start, period - offset);
      System.arraycopy(values, start, result, start + period - offset, offset);
    }
    return new Scalar(box, result);
  }
}
