package org.axlat.kernel.internal.start;

import java.util.SplittableRandom;
import org.axlat.kernel.internal.grid.Row;

/** Random numbers from one seed. Each row of each draw has its own generator, whoever fills it. */
final class Noise {
  private final SplittableRandom serial;

  Noise(long seed) {
    serial = new SplittableRandom(scramble(seed));
  }

  /** Returns a number in [0, 1). Not for tasks of the team. */
  double uniform() {
    return serial.nextDouble();
  }

  /** Returns a new field of white noise. Not for tasks of the team. */
  White white() {
    return new White(serial.nextLong());
  }

  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** Independent normal numbers of mean 0, one for each site. */
  record White(long key) {
    double[] values(Row row, double deviation) {
      SplittableRandom random = new SplittableRandom(scramble(key + row.number()));
      double[] values = row.buffer();
      for (int x = 0; x < values.length; x++) {
        values[x] = deviation * random.nextGaussian();
      }
      return values;
    }
  }
}
