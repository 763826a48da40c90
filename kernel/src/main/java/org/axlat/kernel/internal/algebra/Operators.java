package org.axlat.kernel.internal.algebra;

import java.util.function.IntFunction;
import org.axlat.kernel.internal.lattice.Axis;

/** Differences and averages. Each sum names its lower site first, so that neighbours share it. */
public final class Operators {
  public static final Symbol SPACING = new Symbol("dx", true);
  public static final Expr DX = SPACING.expr();
  public static final Expr PER_DX = SPACING.power(-1);

  private Operators() {}

  /** Δ⁺ᵢ f. */
  public static Expr forward(Axis i, Expr f) {
    return f.up(i).minus(f).times(PER_DX);
  }

  /** Δ⁻ᵢ f. */
  public static Expr backward(Axis i, Expr f) {
    return f.minus(f.down(i)).times(PER_DX);
  }

  /** ∇ᶜᵢ f. */
  public static Expr central(Axis i, Expr f) {
    return f.up(i).minus(f.down(i)).times(PER_DX).times(0.5);
  }

  /** Σᵢ Δ⁻ᵢΔ⁺ᵢ f. */
  public static Expr laplacian(Expr f) {
    return sum(i -> backward(i, forward(i, f)));
  }

  /** (f₋ᵢ + f)/2, from links to sites. */
  public static Expr toSite(Axis i, Expr f) {
    return f.down(i).plus(f).times(0.5);
  }

  /** ⟨f⟩ᵢ = (f + f₊ᵢ)/2, from sites to links. */
  public static Expr toLink(Axis i, Expr f) {
    return f.plus(f.up(i)).times(0.5);
  }

  /** Cᵢ f = [9(f + f₋ᵢ) − f₊ᵢ − f₋₂ᵢ]/16, from links to sites at fourth order. */
  public static Expr toSiteClosely(Axis i, Expr f) {
    Expr near = f.shifted(i, -1).plus(f);
    Expr far = f.shifted(i, -2).plus(f.up(i));
    return far.minus(near.times(9)).times(-1.0 / 16);
  }

  /** 𝒟ᵢ f = [10(S − S⁻¹) − (S² − S⁻²)] f/(16 dx), of the values Sⁿf. */
  public static Expr closeDerivative(IntFunction<Expr> moved) {
    Expr near = moved.apply(1).minus(moved.apply(-1));
    Expr far = moved.apply(2).minus(moved.apply(-2));
    return far.minus(near.times(10)).times(PER_DX).times(-1.0 / 16);
  }

  /** V⁽²⁾. */
  public static Vec twoPoint(Vec v) {
    return i -> toSite(i, v.along(i));
  }

  /** Δ⁺ × V. */
  public static Vec forwardCurl(Vec v) {
    return i -> forward(i.j(), v.along(i.k())).minus(forward(i.k(), v.along(i.j())));
  }

  /** Δ⁻ × V. */
  public static Vec backwardCurl(Vec v) {
    return i -> backward(i.j(), v.along(i.k())).minus(backward(i.k(), v.along(i.j())));
  }

  /** ∇ᶜ × V. */
  public static Vec centralCurl(Vec v) {
    return i -> central(i.j(), v.along(i.k())).minus(central(i.k(), v.along(i.j())));
  }

  public static Expr dot(Vec u, Vec v) {
    return sum(i -> u.along(i).times(v.along(i)));
  }

  /** Σᵢ. */
  public static Expr sum(Vec terms) {
    return terms.along(Axis.X).plus(terms.along(Axis.Y)).plus(terms.along(Axis.Z));
  }
}
