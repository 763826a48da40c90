package org.axlat.kernel.internal.spectra;

import org.axlat.kernel.internal.parallel.ExactSum;
import org.jspecify.annotations.Nullable;

/** An exact sum for each shell, to which all members of a team add at once. */
final class ShellSums {
  /** By member, then shell. Each is made on first use, by the thread that adds to it. */
  private final @Nullable ExactSum[] sums;

  private final int shells;

  ShellSums(int members, int shells) {
    this.shells = shells;
    sums = new ExactSum[Math.multiplyExact(members, shells)];
  }

  void add(int member, int shell, double term) {
    ExactSum sum = sums[member * shells + shell];
    if (sum == null) {
      sum = new ExactSum();
      sums[member * shells + shell] = sum;
    }
    sum.add(term);
  }

  /** Returns factor × each shell's sum. */
  double[] times(double factor) {
    double[] values = new double[shells];
    ExactSum total = new ExactSum();
    for (int shell = 0; shell < shells; shell++) {
      total.clear();
      for (int i = shell; i < sums.length; i += shells) {
        ExactSum part = sums[i];
        if (part != null) {
          total.add(part);
        }
      }
      values[shell] = factor * total.value();
    }
    return values;
  }
}
