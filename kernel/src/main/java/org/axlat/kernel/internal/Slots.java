package org.axlat.kernel.internal;

import org.axlat.kernel.Field;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.stencil.Slot;

/** Which slots hold what. */
final class Slots {
  /** A and φ. */
  static final long COORDINATES =
      Slot.range(Slot.A_X, Slot.A_Z) | Slot.range(Slot.PHI_RE, Slot.PHI_IM);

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
    return ofState(model) | (model.hasAxion() ? Slot.range(Slot.NEXT_AXION, Slot.ITERATE_Z) : 0);
  }
}
