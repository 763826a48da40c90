package org.axlat.verification.trial;

/** Gives the kernel's fields and derived fields as {@link org.axlat.kernel.Simulation} does. */
public interface SiteSource {
  void read(String name, long firstSite, double[] values, int count);
}
