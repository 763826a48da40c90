package org.axlat.stencils;

import static org.axlat.stencils.Symbols.PER_DX;

import org.axlat.stencils.Symbols.Links;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Expr;

/** Differences and averages. Each sum names its lower site first, so that neighbours share it. */
final class Operators {
  private Operators() {}

  /** Δ⁺ᵢ f. */
  static Expr forward(Axis i, Expr f) {
    return f.up(i).minus(f).times(PER_DX);
  }

  /** Δ⁻ᵢ f. */
  static Expr backward(Axis i, Expr f) {
    return f.minus(f.down(i)).times(PER_DX);
  }

  /** ∇ᶜᵢ f. */
  static Expr central(Axis i, Expr f) {
    return f.up(i).minus(f.down(i)).times(PER_DX).times(0.5);
  }

  /** (f₋ᵢ + f)/2, from links to sites. */
  static Expr toSite(Axis i, Expr f) {
    return f.down(i).plus(f).times(0.5);
  }

  /** ⟨f⟩ᵢ = (f + f₊ᵢ)/2, from sites to links. */
  static Expr toLink(Axis i, Expr f) {
    return f.plus(f.up(i)).times(0.5);
  }

  /** V⁽²⁾. */
  static Links twoPoint(Links v) {
    return i -> toSite(i, v.along(i));
  }

  /** Δ⁺ × V. */
  static Links forwardCurl(Links v) {
    return i -> forward(i.j(), v.along(i.k())).minus(forward(i.k(), v.along(i.j())));
  }

  /** Δ⁻ × V. */
  static Links backwardCurl(Links v) {
    return i -> backward(i.j(), v.along(i.k())).minus(backward(i.k(), v.along(i.j())));
  }

  /** ∇ᶜ × V. */
  static Links centralCurl(Links v) {
    return i -> central(i.j(), v.along(i.k())).minus(central(i.k(), v.along(i.j())));
  }

  static Expr dot(Links u, Links v) {
    return Axis.sum(i -> u.along(i).times(v.along(i)));
  }
}
