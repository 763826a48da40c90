package org.axlat.stencils;

import static org.axlat.stencils.Operators.dot;
import static org.axlat.stencils.Operators.forward;
import static org.axlat.stencils.StepStencils.kicked;
import static org.axlat.stencils.StepStencils.kickedRow;
import static org.axlat.stencils.StepStencils.withCurrent;
import static org.axlat.stencils.Symbols.AXION;
import static org.axlat.stencils.Symbols.AXION_DOT;
import static org.axlat.stencils.Symbols.E;
import static org.axlat.stencils.Symbols.KICK;
import static org.axlat.stencils.Symbols.PER_DX;
import static org.axlat.stencils.Symbols.PHI;
import static org.axlat.stencils.algebra.Expr.load;
import static org.axlat.stencils.algebra.Expr.symbol;

import java.util.List;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Total;
import org.axlat.stencils.AxionField.Potential;
import org.axlat.stencils.Symbols.Links;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Expr;
import org.axlat.stencils.emit.Definition;

/** Energies and Gauss's law. They change no field; half a kick brings the momenta to step n. */
final class MeasureStencils {
  private MeasureStencils() {}

  static List<Definition> all() {
    return List.of(
        higgsTotals(),
        gaugeTotals(
            "MaxwellTotals", i -> kicked(E.along(i), withCurrent(GaugeField.maxwellForce(), i))),
        gaugeTotals(
            "ChiralTotals", i -> kicked(E.along(i), withCurrent(GaugeField.chiralForce(), i))),
        gaugeTotals("KickedTotals", i -> load(kickedRow(i))),
        axionTotals("QuadraticAxionTotals", Potential.QUADRATIC),
        axionTotals("CosineAxionTotals", Potential.COSINE),
        axionCharge(Axis.X),
        axionCharge(Axis.Y),
        axionCharge(Axis.Z),
        gradientKick());
  }

  /**
   * Left minus right side of Gauss's law, with the charges that other stencils left for the row.
   */
  static Expr gaussResidual() {
    return GaugeField.divergence()
        .minus(load(RowSlot.HIGGS_CHARGE))
        .minus(load(RowSlot.AXION_CHARGE));
  }

  private static Definition higgsTotals() {
    Definition stencil = new Definition("HiggsTotals");
    StepStencils.storeCurrent(stencil);
    stencil.store(RowSlot.HIGGS_CHARGE, Expr.sum(HiggsField.chargeTerms()));
    HiggsField.chargeTerms().forEach(term -> stencil.gather(Total.GAUSS_TERM, term));
    stencil.gather(Total.HIGGS_GRADIENT, HiggsField.gradientEnergy());
    stencil.gather(Total.HIGGS_KINETIC, StepStencils.kickedPi().norm());
    stencil.gather(Total.HIGGS_POTENTIAL, HiggsField.potential());
    stencil.gather(Total.PHI2, PHI.norm());
    return stencil;
  }

  private static Definition gaugeTotals(String name, Links electric) {
    Definition stencil = new Definition(name);
    stencil.gather(Total.E2, dot(electric, electric));
    stencil.gather(Total.B2, dot(GaugeField.magnetic(), GaugeField.magnetic()));
    stencil.gather(Total.GAUSS_RESIDUAL, gaussResidual());
    for (Axis i : Axis.values()) {
      stencil.gather(Total.GAUSS_TERM, E.along(i).times(PER_DX));
    }
    return stencil;
  }

  private static Definition axionTotals(String name, Potential potential) {
    Definition stencil = new Definition(name);
    Expr axion = AXION.plus(AXION_DOT.times(KICK));
    // Counted from the value at one site, so that a large mean cannot swamp the variance.
    Expr offset = axion.minus(symbol("p.axionPivot"));
    stencil.gather(Total.AXION_DOT2, AXION_DOT.squared());
    stencil.gather(Total.AXION_GRADIENT, Axis.sum(i -> forward(i, axion).squared()).times(0.5));
    stencil.gather(Total.AXION_POTENTIAL, potential.value(axion));
    stencil.gather(Total.AXION_OFFSET, offset);
    stencil.gather(Total.AXION_OFFSET2, offset.squared());
    return stencil;
  }

  /** One axis at a time: all three would be more than C2 inlines. */
  private static Definition axionCharge(Axis i) {
    Definition stencil = new Definition("AxionCharge" + i);
    Expr soFar = i == Axis.X ? Expr.ZERO : load(RowSlot.AXION_CHARGE);
    stencil.store(RowSlot.AXION_CHARGE, soFar.plus(Expr.sum(AxionField.chargeTerms(i))));
    AxionField.chargeTerms(i).forEach(term -> stencil.gather(Total.GAUSS_TERM, term));
    return stencil;
  }

  /** Completes the explicit kick of AxionKick with W(n−½) for both W terms. */
  private static Definition gradientKick() {
    Definition stencil = new Definition("GradientKick");
    for (Axis i : Axis.values()) {
      stencil.store(
          kickedRow(i), load(kickedRow(i)).plus(AxionField.implicitTerm().along(i).times(2)));
    }
    return stencil;
  }
}
