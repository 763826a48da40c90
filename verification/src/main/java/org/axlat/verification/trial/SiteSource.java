package org.axlat.verification.trial;

import org.axlat.kernel.SiteValue;

/** Gives the kernel's fields as {@link org.axlat.kernel.Simulation#read} does. */
public interface SiteSource {
  void read(SiteValue value, long firstSite, double[] values, int count);
}
