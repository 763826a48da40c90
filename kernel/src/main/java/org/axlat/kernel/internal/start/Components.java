package org.axlat.kernel.internal.start;

import java.util.List;
import org.axlat.kernel.Field;

/** The vector fields, by axis. */
final class Components {
  static final List<Field> A = List.of(Field.A_X, Field.A_Y, Field.A_Z);
  static final List<Field> E = List.of(Field.E_X, Field.E_Y, Field.E_Z);

  private Components() {}
}
