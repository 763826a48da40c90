package org.axlat.kernel.internal.starts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Staggering;
import org.axlat.kernel.internal.fourier.Refinement;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/**
 * Fourier interpolation onto a finer lattice of the same box. Each field is taken at one time and
 * at its true place, on sites or in the middle of links.
 */
public final class Interpolation {
  /** The relative difference of two lengths that is put down to the digits of dx. */
  private static final double SAME = 1e-9;

  private Interpolation() {}

  /**
   * Replaces all fields of a restarted run, and puts them on Gauss's law. Those that the coarse run
   * lacks become zero. The coarse run stays as it is.
   */
  public static void fill(Engine fine, Engine coarse) {
    if (Stream.of(fine, coarse).anyMatch(run -> !run.equations().beginnings.turns().isEmpty())) {
      throw new IllegalArgumentException(
          "a state with the Higgs field cannot be interpolated onto a finer lattice: its phase and"
              + " the links need not be smooth");
    }
    requireSameBox(fine.grid().box(), coarse.grid().box());
    coarse.settle();
    Map<Slot, Expr> atOneTime = new LinkedHashMap<>();
    for (Slot slot : fine.equations().fields().keySet()) {
      if (coarse.equations().fields().containsKey(slot)) {
        Expr field = coarse.equations().atStep(Expr.load(slot));
        if (!Double.isFinite(coarse.interpreter().largest(field))) {
          throw new IllegalArgumentException(slot.name() + " of the coarser lattice is not finite");
        }
        atOneTime.put(slot, field);
      }
    }
    try (Workbench from = new Workbench(coarse);
        Workbench to = new Workbench(fine)) {
      to.grid.clear();
      atOneTime.forEach((slot, field) -> carry(from, field, to, slot));
      to.requireFinitePotentials();
      Staggering.stagger(fine);
      GaussProjection.apply(to);
    }
  }

  private static void requireSameBox(Box fine, Box coarse) {
    for (Axis axis : Axis.ALL) {
      int many = fine.size(axis);
      int few = coarse.size(axis);
      boolean fits =
          few == 1 ? many == 1 : many >= few && same(many * fine.dx(), few * coarse.dx());
      if (!fits) {
        throw new IllegalArgumentException(
            ("along " + axis.letter() + " the state has " + few + " sites at dx = " + coarse.dx())
                + (" and the lattice "
                    + many
                    + " at dx = "
                    + fine.dx()
                    + ", but interpolation needs")
                + " the same side with as many sites or more, or one site in both");
      }
    }
    if (!same(fine.externalField(), coarse.externalField())) {
      throw new IllegalArgumentException(
          ("the state has the external field " + coarse.externalField() + " and the lattice ")
              + (fine.externalField() + ", but interpolation needs the same"));
    }
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) <= SAME * Math.abs(a);
  }

  /** The value at the origin is taken off first, so that a large mean costs no digits. */
  private static void carry(Workbench from, Expr field, Workbench to, Slot slot) {
    double origin = from.interpreter.atOrigin(field);
    from.interpreter.assign(from.spare, field.kept().minus(from.number("origin", origin)));
    from.hartley.toModes(from.spare);
    Refinement.copy(from.grid, from.spare, to.grid, slot);
    int link = Math.max(GaugeField.A_SLOTS.indexOf(slot), GaugeField.E_SLOTS.indexOf(slot));
    // The middle of a fine link lies nearer to its site than that of a coarse one.
    to.hartley.toSites(
        slot,
        axis ->
            axis.index() == link
                ? (1 - (double) to.grid.box().size(axis) / from.grid.box().size(axis)) / 2
                : 0);
    to.add(Map.of(slot, to.number("origin", origin)));
  }
}
