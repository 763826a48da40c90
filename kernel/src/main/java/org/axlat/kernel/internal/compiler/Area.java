package org.axlat.kernel.internal.compiler;

import java.util.Locale;
import org.axlat.kernel.internal.lattice.Source;
import org.jspecify.annotations.Nullable;

/**
 * A piece of memory that loops address by row and plane.
 *
 * @param source the slot or profile, for the kinds that have one
 */
public record Area(Kind kind, @Nullable Source source) {
  /** What it holds. All but slots are a thread's own. */
  public enum Kind {
    SLOT,
    /** Where a divertible stencil stores a slot. */
    OUTPUT,
    PROFILE,
    /** 1 on a site, 0 on the copy of a site that pads the row. */
    WEIGHTS,
    /** What each plane's last row left for the next. */
    CARRIES_Y,
    /** What each row of the last plane left for the next. */
    CARRIES_Z,
    /** What one loop hands the next, within a row. */
    HANDED_ON,
    /** The lanes of each row's totals. */
    TOTALS
  }

  Area(Kind kind) {
    this(kind, null);
  }

  String label() {
    return source == null ? kind.name().toLowerCase(Locale.ROOT) : source.name();
  }
}
