package org.axlat.bench;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counters that JMH reports per second, beside the calls. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class Work {
  public long siteUpdates;
  public long bytes;

  @Setup(Level.Iteration)
  public void reset() {
    siteUpdates = 0;
    bytes = 0;
  }

  void count(long sites, int bytesPerSite) {
    siteUpdates += sites;
    bytes += sites * bytesPerSite;
  }
}
