package org.axlat.kernel.internal.fourier;

/** A point of the unit circle, with the same bits on any JDK and processor. */
public record Phase(double cos, double sin) {
  /** Returns the phase of part/whole of a turn. Quarter turns go first, in whole numbers. */
  public static Phase ofTurns(long part, long whole) {
    long within = Math.floorMod(part, whole);
    long quarters = (8 * within + whole) / (2 * whole);
    double rest = Math.PI / 2 * (double) (4 * within - quarters * whole) / (double) whole;
    double cos = StrictMath.cos(rest);
    double sin = StrictMath.sin(rest);
    return switch ((int) quarters % 4) {
      case 0 -> new Phase(cos, sin);
      case 1 -> new Phase(-sin, cos);
      case 2 -> new Phase(-cos, -sin);
      default -> new Phase(sin, -cos);
    };
  }
}
