package org.axlat.kernel.internal.parallel;

import java.lang.foreign.MemorySegment;

/** The only rank, whose values are already the sums and maxima. */
final class Alone implements Ranks {
  @Override
  public int size() {
    return 1;
  }

  @Override
  public int rank() {
    return 0;
  }

  @Override
  public void sum(long[] values, int count) {}

  @Override
  public void max(long[] values, int count) {}

  @Override
  public void send(int to, MemorySegment buffer, long bytes) {
    throw new IllegalArgumentException("there is no rank " + to + " to send to");
  }

  @Override
  public void receive(int from, MemorySegment buffer, long bytes) {
    throw new IllegalArgumentException("there is no rank " + from + " to receive from");
  }

  @Override
  public void progress() {}

  @Override
  public void await() {}
}
