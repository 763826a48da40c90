package org.axlat.kernel.internal.fourier;

/**
 * The order of modes from row to row and from plane to plane: 0, 1, −1, 2, −2, … wavelengths. A
 * mode's mirror image is then its neighbour, which the ghosts of any slot hold.
 */
final class Pairing {
  private Pairing() {}

  static int wavelengthsAt(int position) {
    return position % 2 == 1 ? (position + 1) / 2 : -position / 2;
  }

  /** Returns the index, from 0 to size − 1, of the mode at a position. */
  static int indexAt(int position, int size) {
    return Math.floorMod(wavelengthsAt(position), size);
  }

  /** Returns the step from a position to that of its mirror image. */
  static int towardsMirror(int position, int size) {
    if (position % 2 == 1) {
      return position + 1 < size ? 1 : 0;
    }
    return position > 0 ? -1 : 0;
  }
}
