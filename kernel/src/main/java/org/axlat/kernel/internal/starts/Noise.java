package org.axlat.kernel.internal.starts;

import java.util.SplittableRandom;

/** Random numbers from one seed. None depends on which thread or rank draws it. */
final class Noise {
  private final long key;
  private final SplittableRandom serial;

  Noise(long seed) {
    key = scramble(seed);
    serial = new SplittableRandom(key);
  }

  /** Returns a number in [0, 1). Not for tasks of the team. */
  double uniform() {
    return serial.nextDouble();
  }

  /** Returns the next field of white noise. Not for tasks of the team. */
  White white() {
    return new White(serial.nextLong());
  }

  /** Returns the noise of that name, whatever else is drawn. */
  ByMode byMode(String name) {
    return new ByMode(scramble(key + name.hashCode()));
  }

  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** Independent normal numbers of mean 0, with a generator for each row. */
  record White(long key) {
    void fill(long row, double deviation, double[] values) {
      SplittableRandom random = new SplittableRandom(scramble(key + row));
      for (int x = 0; x < values.length; x++) {
        values[x] = deviation * random.nextGaussian();
      }
    }
  }

  /** Independent standard normal numbers, with a generator for each wave vector. */
  record ByMode(long key) {
    double at(int alongX, int alongY, int alongZ) {
      long own = scramble(scramble(scramble(key + alongZ) + alongY) + alongX);
      return new SplittableRandom(own).nextGaussian();
    }
  }
}
