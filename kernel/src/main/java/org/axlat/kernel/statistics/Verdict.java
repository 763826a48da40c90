package org.axlat.kernel.statistics;

/** Whether a curve has a stretch that is straight enough for its slope to be a rate. */
public enum Verdict {
  /** It has, and the slope is a rate. */
  LINEAR("linear regime"),
  /** The curve is a plateau, or too noisy to be told from one. */
  FLAT("no linear regime: the curve cannot be told from a plateau"),
  /** The curve moves, but not along a straight line, or not alike in both halves of the run. */
  BENT("no linear regime: the slope keeps changing"),
  /** There are too few members or rows to try. */
  TOO_FEW_DATA("no linear regime: too few members or rows to fit");

  private final String description;

  Verdict(String description) {
    this.description = description;
  }

  /** Returns the verdict in words. */
  public String description() {
    return description;
  }
}
