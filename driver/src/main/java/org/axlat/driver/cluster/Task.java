package org.axlat.driver.cluster;

import org.axlat.kernel.Cluster;

/** Work that every rank does alike. It must be a record of what {@link Wire} carries. */
public interface Task<T> {
  /** Collective. */
  T runOn(Cluster cluster);
}
