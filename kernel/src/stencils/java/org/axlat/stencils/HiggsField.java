package org.axlat.stencils;

import static org.axlat.stencils.Symbols.A;
import static org.axlat.stencils.Symbols.DX;
import static org.axlat.stencils.Symbols.E2;
import static org.axlat.stencils.Symbols.LAMBDA;
import static org.axlat.stencils.Symbols.M2;
import static org.axlat.stencils.Symbols.PER_DX;
import static org.axlat.stencils.Symbols.PHI;
import static org.axlat.stencils.Symbols.PI;
import static org.axlat.stencils.algebra.Expr.load;
import static org.axlat.stencils.algebra.Expr.symbol;

import java.util.List;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Complex;
import org.axlat.stencils.algebra.Expr;

/** The charged scalar. */
final class HiggsField {
  private HiggsField() {}

  /** Uᵢ = exp(−i dx (Aᵢ + Aᵢᵇᵍ)). */
  static Complex link(Axis i) {
    Expr background =
        i.pick(load(RowSlot.LAST_X).times(symbol("at.twist")), load(RowSlot.PHASE_Y), Expr.ZERO);
    return Trigonometry.phase(A.along(i).times(DX).plus(background)).conjugate();
  }

  /** Uᵢ φ₊ᵢ. */
  private static Complex hop(Axis i) {
    return link(i).times(PHI.up(i));
  }

  /** Σᵢ (Uᵢ φ₊ᵢ + (Uᵢ* φ)₋ᵢ − 2φ)/dx² − (m² + 2λ|φ|²) φ. */
  static Complex force() {
    Expr mass2 = M2.times(DX.squared()).plus(Expr.number(6));
    Complex sum = PHI.times(PHI.norm().times(LAMBDA).times(DX.squared()).times(-2).minus(mass2));
    for (Axis i : Axis.values()) {
      sum = sum.plus(hop(i)).plus(link(i).conjugate().times(PHI).down(i));
    }
    return sum.times(PER_DX.squared());
  }

  /** (2e²/dx) Im(φ* Uᵢ φ₊ᵢ), the force of the scalar on Eᵢ. */
  static Expr current(Axis i) {
    return PHI.conjugate().times(hop(i)).im().times(E2).times(PER_DX).times(2);
  }

  /** Σᵢ |D⁺ᵢφ|². */
  static Expr gradientEnergy() {
    return Axis.sum(i -> hop(i).minus(PHI).times(PER_DX).norm());
  }

  /** V = m²|φ|² + λ|φ|⁴. */
  static Expr potential() {
    return PHI.norm().times(PHI.norm().times(LAMBDA).plus(M2));
  }

  /** The terms of 2e² Im(φ*π), on the right side of Gauss's law. */
  static List<Expr> chargeTerms() {
    return List.of(
        PHI.re().times(PI.im()).times(E2).times(2), PHI.im().times(PI.re()).times(E2).times(-2));
  }
}
