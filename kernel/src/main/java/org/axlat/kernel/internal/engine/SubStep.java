package org.axlat.kernel.internal.engine;

/** The lengths of a kick and the drift after it. One object serves them all, so none allocates. */
public final class SubStep {
  /** When the kick is. */
  public double time;

  /** The last kick of the step before, which shares this one's forces. */
  public double owed;

  public double kick;
  public double drift;
}
