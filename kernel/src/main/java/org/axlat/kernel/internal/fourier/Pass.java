package org.axlat.kernel.internal.fourier;

import org.axlat.kernel.internal.lattice.Sheet;

/**
 * One transform of all lines along one axis.
 *
 * @param toSites whether the lines hold modes before it
 * @param shift how far beyond its site each value is taken, if they do
 */
record Pass(Sheet sheet, boolean toSites, double shift) {
  void transform(Bundle bundle, int width) {
    bundle.shift(shift, width);
    bundle.transform(width);
  }
}
