package org.axlat.kernel;

/**
 * One helical eigenmode of the lattice equations: a travelling wave, or the growing solution where
 * the mode is unstable.
 *
 * @param modeX wavelengths along x, less than nx/2 in size
 * @param modeY wavelengths along y
 * @param modeZ wavelengths along z
 * @param helicity +1 for curl A = +k A, or −1
 * @param amplitude |A|
 * @param background uniform values of the other fields
 */
public record Wave(
    int modeX, int modeY, int modeZ, int helicity, double amplitude, Background background) {
  /** Refuses the zero mode and a helicity other than ±1. */
  public Wave {
    Require.that(modeX != 0 || modeY != 0 || modeZ != 0, "mode", "[0, 0, 0]", "another mode");
    Require.that(Math.abs(helicity) == 1, "helicity", helicity, "1 or -1");
    Require.finite("amplitude", amplitude);
  }
}
