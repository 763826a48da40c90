package org.axlat.verification;

import org.axlat.kernel.SiteValue;

/** Gives the kernel's fields as {@link org.axlat.kernel.Simulation#read} does. */
interface SiteSource {
  void read(SiteValue value, long firstSite, double[] values, int count);
}
