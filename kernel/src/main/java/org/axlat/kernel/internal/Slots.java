package org.axlat.kernel.internal;

import java.util.List;
import org.axlat.kernel.Field;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.stencil.Slot;

/** Which slots hold what. */
final class Slots {
  /** A and φ. */
  static final long COORDINATES =
      Slot.range(Slot.A_X, Slot.A_Z) | Slot.range(Slot.PHI_RE, Slot.PHI_IM);

  static final List<Slot> A = List.of(Slot.A_X, Slot.A_Y, Slot.A_Z);
  static final List<Slot> E = List.of(Slot.E_X, Slot.E_Y, Slot.E_Z);
  static final List<Slot> SPARE = List.of(Slot.SPARE_X, Slot.SPARE_Y, Slot.SPARE_Z);
  static final List<Slot> ITERATE = List.of(Slot.ITERATE_X, Slot.ITERATE_Y, Slot.ITERATE_Z);

  private Slots() {}

  static Slot of(Field field) {
    return Slot.valueOf(field.name());
  }

  /** Returns the set that holds a state. */
  static long ofState(Model model) {
    long slots = 0;
    for (Field field : model.fields()) {
      slots |= of(field).bit();
    }
    return slots;
  }

  /** Returns the set that a step needs. */
  static long ofStep(Model model) {
    if (model.hasAxion()) {
      return ofState(model) | Slot.range(Slot.NEXT_AXION, Slot.ITERATE_Z);
    }
    return ofState(model) | (model.hasHiggs() ? 0 : Slot.range(Slot.SPARE_X, Slot.SPARE_Z));
  }
}
