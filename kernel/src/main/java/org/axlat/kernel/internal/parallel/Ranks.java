package org.axlat.kernel.internal.parallel;

import java.lang.foreign.MemorySegment;

/**
 * The processes that share one lattice. Only the thread that drives the simulation calls them, and
 * all ranks make the collective calls in the same order. A call allocates nothing.
 */
public interface Ranks {
  /** One process. */
  Ranks ALONE = new Alone();

  int size();

  int rank();

  /** Collective: replaces the first count values by their sums over the ranks. */
  void sum(long[] values, int count);

  /** Collective: replaces the first count values by their maxima over the ranks. */
  void max(long[] values, int count);

  /**
   * Begins to send the first bytes of an off-heap buffer to another rank. Messages between two
   * ranks keep their order.
   */
  void send(int to, MemorySegment buffer, long bytes);

  /** Begins to receive into the first bytes of an off-heap buffer. */
  void receive(int from, MemorySegment buffer, long bytes);

  /** Lets what has begun move on, without waiting. */
  void progress();

  /** Waits for all that has begun. */
  void await();
}
