package org.axlat.stencils;

import static org.axlat.stencils.Symbols.A;
import static org.axlat.stencils.Symbols.DRIFT;
import static org.axlat.stencils.Symbols.E;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Complex;
import org.axlat.stencils.algebra.Expr;
import org.axlat.stencils.emit.Definition;

/**
 * Derived fields and the parts of a step on their own. With no carries, they run on any one row.
 */
final class FieldStencils {
  private FieldStencils() {}

  static List<Definition> all() {
    List<Definition> all = new ArrayList<>();
    for (Axis i : Axis.values()) {
      all.add(result("Magnetic" + i, GaugeField.magnetic().along(i)));
      all.add(result("FourPoint" + i, GaugeField.fourPoint(A).along(i)));
      all.add(result("EightPoint" + i, GaugeField.eightPoint().along(i)));
      all.add(result("TwoPoint" + i, Operators.twoPoint(E).along(i)));
      all.add(result("ChernSimonsCurrent" + i, GaugeField.chernSimonsCurrent().along(i)));
    }
    all.add(result("ChargeDensity", GaugeField.chargeDensity(GaugeField.potentialAt(-0.5))));
    all.add(result("ChernSimonsDensity", GaugeField.chernSimonsDensity(A)));
    all.add(
        result(
            "EarlierChernSimonsDensity",
            GaugeField.chernSimonsDensity(GaugeField.potentialAt(-1))));
    all.add(result("GaussResidual", MeasureStencils.gaussResidual()));
    all.addAll(List.of(higgsCharge(), higgsCurrent(), drift(), sineAndCosine()));
    all.add(StepStencils.kickIntoRows("ChiralKick", GaugeField.chiralForce()));
    return all;
  }

  private static Definition result(String name, Expr value) {
    Definition stencil = new Definition(name);
    stencil.store(RowSlot.RESULT, value);
    return stencil;
  }

  private static Definition higgsCharge() {
    Definition stencil = new Definition("HiggsCharge");
    stencil.store(RowSlot.HIGGS_CHARGE, Expr.sum(HiggsField.chargeTerms()));
    return stencil;
  }

  private static Definition higgsCurrent() {
    Definition stencil = new Definition("HiggsCurrent");
    StepStencils.storeCurrent(stencil);
    return stencil;
  }

  private static Definition drift() {
    Definition stencil = new Definition("Drift");
    for (Axis i : Axis.values()) {
      stencil.store(i.pick(Slot.A_X, Slot.A_Y, Slot.A_Z), A.along(i).plus(E.along(i).times(DRIFT)));
    }
    return stencil;
  }

  /** Of A_x as an angle, into the rows of the kicked E_x and E_y. */
  private static Definition sineAndCosine() {
    Definition stencil = new Definition("SineAndCosine");
    Complex phase = Trigonometry.phase(A.along(Axis.X));
    stencil.store(RowSlot.KICKED_X, phase.im());
    stencil.store(RowSlot.KICKED_Y, phase.re());
    return stencil;
  }
}
