package org.axlat.kernel;

/** Something with one number per site that {@link Simulation#read} can give. */
public sealed interface SiteValue permits Field, Derived {
  /** Returns its column name in files. */
  String column();

  /** Returns what it is, and where and when it lives for a state at step n. */
  String description();
}
