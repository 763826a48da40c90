package org.axlat.kernel.statistics;

/**
 * What the user decides of a fit. A chosen window is checked like one that is found, except that
 * nothing is asked of the curve outside it.
 *
 * @param burnIn the time that is dropped from the start of every member. The first row that is kept
 *     becomes t = 0 of the curves
 * @param from the first time or lag of the window, or NaN to find the window from the data
 * @param to its last, or NaN. The window is narrowed to the rows that lie within it
 */
public record FitOptions(double burnIn, double from, double to) {
  /** No burn-in, and a window that is found from the data. */
  public static final FitOptions AUTOMATIC = new FitOptions(0, Double.NaN, Double.NaN);

  /** Refuses negative times, and a window that has one end only or is empty. */
  public FitOptions {
    if (!(Double.isFinite(burnIn) && burnIn >= 0)) {
      throw new IllegalArgumentException("the burn-in is " + burnIn + ", but must be 0 or more");
    }
    boolean automatic = Double.isNaN(from) && Double.isNaN(to);
    if (!automatic && !(0 <= from && from < to && Double.isFinite(to))) {
      throw new IllegalArgumentException(
          "the fit window is from " + from + " to " + to + ", but needs 0 <= from < to");
    }
  }

  /** Returns the same with another burn-in. */
  public FitOptions withBurnIn(double time) {
    return new FitOptions(time, from, to);
  }

  /** Returns the same with a chosen window. */
  public FitOptions withWindow(double first, double last) {
    return new FitOptions(burnIn, first, last);
  }

  /** Returns whether the window is chosen, rather than found. */
  public boolean hasWindow() {
    return !Double.isNaN(from);
  }
}
