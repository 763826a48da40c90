package org.axlat.kernel.internal.fourier;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.axlat.kernel.internal.lattice.Cut;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Patch;
import org.axlat.kernel.internal.lattice.Sheet;

/**
 * This rank's stretches of the lines along y, or along z, whichever blocks hold them. One line goes
 * through each place of a folded row; they are numbered with that place fastest.
 */
final class Stretches {
  private final boolean alongY;
  private final Cut blocks;
  private final Patch[] patches;
  private final int rowLength;

  Stretches(Layout layout, boolean alongY) {
    this.alongY = alongY;
    blocks = layout.blocks();
    patches = new Patch[blocks.parts()];
    Arrays.setAll(patches, blocks::part);
    rowLength = layout.vectors() * Layout.LANES;
  }

  long lines() {
    return (long) rowLength * (alongY ? blocks.whole().depth() : blocks.whole().height());
  }

  /** Copies one point of some lines into the start of an array, or back. */
  void copy(Sheet sheet, int position, long firstLine, int count, double[] values, boolean out) {
    int across = (int) (firstLine / rowLength);
    int place = (int) (firstLine % rowLength);
    for (int done = 0; done < count; across++, place = 0) {
      int y = alongY ? position : blocks.whole().firstY() + across;
      int z = alongY ? blocks.whole().firstZ() + across : position;
      int block = blocks.ownerOf(y, z);
      long row = sheet.row(block, y - patches[block].firstY(), z - patches[block].firstZ());
      long start = row + (long) place * Double.BYTES;
      int piece = Math.min(count - done, rowLength - place);
      if (out) {
        MemorySegment.copy(sheet.memory(block), JAVA_DOUBLE, start, values, done, piece);
      } else {
        MemorySegment.copy(values, done, sheet.memory(block), JAVA_DOUBLE, start, piece);
      }
      done += piece;
    }
  }
}
