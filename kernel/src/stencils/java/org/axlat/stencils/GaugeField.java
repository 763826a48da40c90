package org.axlat.stencils;

import static org.axlat.stencils.Operators.backward;
import static org.axlat.stencils.Operators.backwardCurl;
import static org.axlat.stencils.Operators.centralCurl;
import static org.axlat.stencils.Operators.dot;
import static org.axlat.stencils.Operators.forward;
import static org.axlat.stencils.Operators.forwardCurl;
import static org.axlat.stencils.Operators.toLink;
import static org.axlat.stencils.Operators.toSite;
import static org.axlat.stencils.Operators.twoPoint;
import static org.axlat.stencils.Symbols.A;
import static org.axlat.stencils.Symbols.B_EXT;
import static org.axlat.stencils.Symbols.DT;
import static org.axlat.stencils.Symbols.E;
import static org.axlat.stencils.Symbols.E2;
import static org.axlat.stencils.Symbols.MU;

import org.axlat.stencils.Symbols.Links;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Expr;

/** The magnetic field and its averages, the forces on E, and the topological charge. */
final class GaugeField {
  private GaugeField() {}

  /** A some steps from where it is stored: A + steps dt E. */
  static Links potentialAt(double steps) {
    return i -> A.along(i).plus(E.along(i).times(DT).times(steps));
  }

  /** B = Δ⁺ × A + B_ext. */
  static Links magnetic() {
    return withExternalField(forwardCurl(A));
  }

  /** B⁽⁴⁾ = ∇ᶜ × A⁽²⁾ + B_ext. */
  static Links fourPoint(Links potential) {
    return withExternalField(centralCurl(twoPoint(potential)));
  }

  /** B⁽⁸⁾ = ⟨B⁽⁴⁾⟩. The average along i comes first: the curl of B then shares its plaquettes. */
  static Links eightPoint() {
    return withExternalField(i -> toSite(i.k(), toSite(i.j(), toLink(i, forwardCurl(A).along(i)))));
  }

  private static Links withExternalField(Links periodic) {
    return i -> i == Axis.Z ? periodic.along(i).plus(B_EXT) : periodic.along(i);
  }

  /** −Δ⁻ × B. */
  static Links maxwellForce() {
    return i -> backwardCurl(forwardCurl(A)).along(i).times(-1);
  }

  /** −Δ⁻ × B − e² μ B⁽⁸⁾/(4π²). */
  static Links chiralForce() {
    Expr m5 = E2.times(MU).times(1 / (4 * Math.PI * Math.PI));
    return i -> maxwellForce().along(i).minus(eightPoint().along(i).times(m5));
  }

  /** Σ Δ⁻ᵢEᵢ, the left side of Gauss's law. */
  static Expr divergence() {
    return Axis.sum(i -> backward(i, E.along(i)));
  }

  /** Q = E⁽²⁾·B⁽⁴⁾, with B half way through the step that E spans. */
  static Expr chargeDensity(Links potentialHalfWay) {
    return dot(twoPoint(E), fourPoint(potentialHalfWay));
  }

  /** K⁰ = ½ A⁽²⁾·(∇ᶜ × A⁽²⁾) + B_ext A_z⁽²⁾. */
  static Expr chernSimonsDensity(Links potential) {
    Links a2 = twoPoint(potential);
    return dot(a2, centralCurl(a2)).times(0.5).plus(a2.along(Axis.Z).times(B_EXT));
  }

  /** Kⁱ = −¼ Σ εᵢⱼₖ (Eⱼ⁽²⁾ A⁽²⁾ₖ,₋ᵢ + E⁽²⁾ⱼ,₋ᵢ Aₖ⁽²⁾). */
  static Links chernSimonsCurrent() {
    return i -> currentTerm(i, i.j(), i.k()).minus(currentTerm(i, i.k(), i.j())).times(-0.25);
  }

  private static Expr currentTerm(Axis i, Axis j, Axis k) {
    Expr electric = twoPoint(E).along(j);
    Expr potential = twoPoint(A).along(k);
    return electric.times(potential.down(i)).plus(electric.down(i).times(potential));
  }

  /**
   * Has the same sum over the lattice as K⁰, but needs only the twelve edges of the cube above the
   * site, so it can follow right behind a sweep.
   */
  static Expr chernSimonsInCube() {
    return Axis.sum(GaugeField::twistAcrossCube).times(0.5).plus(A.along(Axis.Z).times(B_EXT));
  }

  private static Expr twistAcrossCube(Axis i) {
    Expr first = toLink(i.k(), A.along(i));
    Expr second = toLink(i, A.along(i.k()));
    return first.times(forward(i.j(), second)).minus(second.times(forward(i.j(), first)));
  }
}
