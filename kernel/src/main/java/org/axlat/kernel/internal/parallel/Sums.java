package org.axlat.kernel.internal.parallel;

import java.util.Arrays;

/**
 * Some exact sums and largest sizes, to which all members of all ranks add. The results do not
 * depend on who added what. Only the constructor allocates.
 */
public final class Sums {
  /** Keeps the maxima of two members off one cache line. */
  private static final int PADDING = 16;

  private final ExactSum[][] sums;
  private final long[][] sizes;
  private final ExactSum total = new ExactSum();
  private final long[] words;
  private final double[] results;
  private final long[] largest;

  public Sums(int members, int sumCount, int maximumCount) {
    sums = new ExactSum[members][sumCount];
    sizes = new long[members][maximumCount + PADDING];
    for (ExactSum[] own : sums) {
      Arrays.setAll(own, _ -> new ExactSum());
    }
    words = new long[sumCount * ExactSum.WORDS];
    results = new double[sumCount];
    largest = new long[maximumCount];
  }

  public void add(int member, int index, double term) {
    sums[member][index].add(term);
  }

  /** Sizes order as their bits do, with NaN on top. */
  public void raise(int member, int index, double value) {
    long bits = Double.doubleToLongBits(Math.abs(value));
    sizes[member][index] = Math.max(sizes[member][index], bits);
  }

  /** Collective, outside a task of the team: finds the results, and starts all anew from zero. */
  public void combine(Ranks ranks) {
    for (int index = 0; index < results.length; index++) {
      total.clear();
      for (ExactSum[] own : sums) {
        total.add(own[index]);
        own[index].clear();
      }
      total.store(words, index * ExactSum.WORDS);
    }
    if (words.length > 0) {
      ranks.sum(words, words.length);
    }
    for (int index = 0; index < results.length; index++) {
      total.load(words, index * ExactSum.WORDS);
      results[index] = total.value();
    }
    for (int index = 0; index < largest.length; index++) {
      largest[index] = 0;
      for (long[] own : sizes) {
        largest[index] = Math.max(largest[index], own[index]);
        own[index] = 0;
      }
    }
    if (largest.length > 0) {
      ranks.max(largest, largest.length);
    }
  }

  public double sum(int index) {
    return results[index];
  }

  public double largest(int index) {
    return Double.longBitsToDouble(largest[index]);
  }
}
