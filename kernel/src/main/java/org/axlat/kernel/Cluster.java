package org.axlat.kernel;

import org.axlat.kernel.internal.parallel.Ranks;

/** The processes, or ranks, that share one lattice. */
public final class Cluster {
  private static final Cluster ALONE = new Cluster(Ranks.ALONE);

  private final Ranks ranks;

  Cluster(Ranks ranks) {
    this.ranks = ranks;
  }

  /** Returns this process by itself, which neither needs nor loads MPI. */
  public static Cluster alone() {
    return ALONE;
  }

  /** Returns the number of ranks. */
  public int size() {
    return ranks.size();
  }

  /** Returns the number of this rank, from 0. */
  public int rank() {
    return ranks.rank();
  }

  Ranks ranks() {
    return ranks;
  }
}
