package org.axlat.kernel.internal.fourier;

import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Patch;
import org.axlat.kernel.internal.lattice.Row;

/** Transforms the rows of one member's block. */
final class AlongRows {
  private final Row row;
  private final long rows;
  private final Bundle bundle;
  private final double[] folded;

  /** The site at each place of a folded row. */
  private final int[] sites;

  AlongRows(Grid grid, int member) {
    Layout layout = grid.layout();
    row = grid.row(member);
    rows = (long) row.patch().height() * row.patch().depth();
    bundle = new Bundle(layout.length(), rows);
    sites = new int[layout.vectors() * Layout.LANES];
    for (int place = 0; place < sites.length; place++) {
      sites[place] = layout.siteAt(place / Layout.LANES, place % Layout.LANES);
    }
    folded = new double[sites.length];
  }

  void run(Pass pass) {
    for (long first = 0; first < rows; first += bundle.capacity()) {
      int width = (int) Math.min(bundle.capacity(), rows - first);
      for (int line = 0; line < width; line++) {
        moveTo(first + line).readFolded(pass.sheet(), 0, 0, 0, folded);
        toLine(line);
      }
      pass.transform(bundle, width);
      for (int line = 0; line < width; line++) {
        fromLine(line);
        moveTo(first + line).writeFolded(pass.sheet(), folded);
      }
    }
  }

  private void toLine(int line) {
    for (int place = 0; place < folded.length; place++) {
      bundle.point(sites[place])[line] = folded[place];
    }
  }

  private void fromLine(int line) {
    for (int place = 0; place < folded.length; place++) {
      folded[place] = bundle.point(sites[place])[line];
    }
  }

  private Row moveTo(long number) {
    Patch patch = row.patch();
    return row.moveTo(
        patch.firstY() + (int) (number % patch.height()),
        patch.firstZ() + (int) (number / patch.height()));
  }
}
