package org.axlat.stencils;

import static org.axlat.stencils.Operators.backward;
import static org.axlat.stencils.Operators.forward;
import static org.axlat.stencils.Operators.toLink;
import static org.axlat.stencils.Operators.twoPoint;
import static org.axlat.stencils.Symbols.A;
import static org.axlat.stencils.Symbols.AXION;
import static org.axlat.stencils.Symbols.AXION_DOT;
import static org.axlat.stencils.Symbols.AXION_MASS2;
import static org.axlat.stencils.Symbols.CS2;
import static org.axlat.stencils.Symbols.DECAY_CONSTANT;
import static org.axlat.stencils.Symbols.E;
import static org.axlat.stencils.Symbols.E2;
import static org.axlat.stencils.Symbols.G;
import static org.axlat.stencils.Symbols.KICK;
import static org.axlat.stencils.Symbols.PER_DECAY_CONSTANT;

import java.util.List;
import org.axlat.stencils.Symbols.Links;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Expr;

/** The axion field a, and what it does to the gauge field. */
final class AxionField {
  /** U(a). */
  enum Potential {
    /** ½ m_a² a², which is also the massless case. */
    QUADRATIC,
    /** m_a² f² (1 − cos(a/f)). */
    COSINE;

    Expr value(Expr a) {
      // As a square of a sine, so that a small a keeps its digits.
      return this == COSINE
          ? sine(a.times(0.5)).times(DECAY_CONSTANT).squared().times(AXION_MASS2).times(2)
          : a.squared().times(AXION_MASS2).times(0.5);
    }

    Expr slope(Expr a) {
      return (this == COSINE ? sine(a).times(DECAY_CONSTANT) : a).times(AXION_MASS2);
    }

    private static Expr sine(Expr a) {
      return Trigonometry.phase(a.times(PER_DECAY_CONSTANT)).im();
    }
  }

  private AxionField() {}

  /** −Δ⁻ × B − e² g ⟨ȧ B⁽⁴⁾⟩, the force on E that does not depend on E. */
  static Links explicitForce() {
    return i -> {
      Expr chiral = toLink(i, AXION_DOT.times(GaugeField.fourPoint(A).along(i)));
      return GaugeField.maxwellForce().along(i).minus(chiral.times(E2).times(G));
    };
  }

  /** K E = (dt e² g/2) ⟨W⟩. */
  static Links implicitTerm() {
    return i -> toLink(i, gradientCrossElectric(i)).times(KICK).times(E2).times(G).times(0.5);
  }

  /** Wᵢ = ½ Σ± [(Δ±ⱼa) E⁽²⁾ₖ,±ⱼ − (Δ±ₖa) E⁽²⁾ⱼ,±ₖ], the lattice ∇a × E. */
  private static Expr gradientCrossElectric(Axis i) {
    Expr first = Expr.sum(alongGradient(i.j(), twoPoint(E).along(i.k())));
    Expr second = Expr.sum(alongGradient(i.k(), twoPoint(E).along(i.j())));
    return first.minus(second).times(0.5);
  }

  /** The two terms of Σ± (Δ±ᵢa) f±ᵢ. */
  private static List<Expr> alongGradient(Axis i, Expr f) {
    return List.of(forward(i, AXION).times(f.up(i)), backward(i, AXION).times(f.down(i)));
  }

  /** c_s² [Σᵢ Δ⁻ᵢΔ⁺ᵢa − U′(a) + g Q]. */
  static Expr acceleration(Potential potential, Expr chargeDensity) {
    Expr laplacian = Axis.sum(i -> backward(i, forward(i, AXION)));
    return laplacian.minus(potential.slope(AXION)).plus(chargeDensity.times(G)).times(CS2);
  }

  /**
   * The terms of −(e² g/4) Σ± (Δ±ᵢa) [Bᵢ⁽⁴⁾(n−1) + Bᵢ⁽⁴⁾(n)]±ᵢ, on the right side of Gauss's law.
   */
  static List<Expr> chargeTerms(Axis i) {
    Expr bothSteps = GaugeField.fourPoint(GaugeField.potentialAt(-0.5)).along(i).times(2);
    return alongGradient(i, bothSteps.times(E2).times(G).times(-0.25));
  }
}
