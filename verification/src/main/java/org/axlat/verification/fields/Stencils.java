package org.axlat.verification.fields;

/** The paper's lattice operators. */
public final class Stencils {
  private Stencils() {}

  /** Δ⁺f. */
  public static Vec gradient(Scalar f) {
    return Vec.of(f::forward);
  }

  /** Σᵢ Δ⁺ᵢVᵢ. */
  public static Scalar forwardDivergence(Vec v) {
    return Vec.sum(i -> v.get(i).forward(i));
  }

  /** Σᵢ Δ⁻ᵢVᵢ. */
  public static Scalar backwardDivergence(Vec v) {
    return Vec.sum(i -> v.get(i).backward(i));
  }

  /** Σᵢ ∇ᶜᵢVᵢ. */
  public static Scalar centredDivergence(Vec v) {
    return Vec.sum(i -> v.get(i).centred(i));
  }

  /** Σᵢ Δ⁻ᵢΔ⁺ᵢf. */
  public static Scalar laplacian(Scalar f) {
    return backwardDivergence(gradient(f));
  }

  /** Δ⁺ × V, from links to plaquettes. */
  public static Vec forwardCurl(Vec v) {
    return Vec.cyclic((_, j, k) -> v.get(k).forward(j).minus(v.get(j).forward(k)));
  }

  /** Δ⁻ × V, from plaquettes to links. */
  public static Vec backwardCurl(Vec v) {
    return Vec.cyclic((_, j, k) -> v.get(k).backward(j).minus(v.get(j).backward(k)));
  }

  /** ∇ᶜ × V, from sites to sites. */
  public static Vec centredCurl(Vec v) {
    return Vec.cyclic((_, j, k) -> v.get(k).centred(j).minus(v.get(j).centred(k)));
  }

  /** Vᵢ⁽²⁾ = (Vᵢ + Vᵢ,₋ᵢ)/2, from links to sites. */
  public static Vec twoPoint(Vec v) {
    return Vec.of(i -> v.get(i).meanDown(i));
  }

  /** Bᵢ⁽⁴⁾ = (Bᵢ + Bᵢ,₋ⱼ + Bᵢ,₋k + Bᵢ,₋ⱼ₋k)/4, from plaquettes to sites. */
  public static Vec fourPoint(Vec b) {
    return Vec.cyclic((i, j, k) -> b.get(i).meanDown(j).meanDown(k));
  }

  /** ⟨V⟩ᵢ = (Vᵢ + Vᵢ,₊ᵢ)/2, from sites to links. */
  public static Vec toLinks(Vec v) {
    return Vec.of(i -> v.get(i).meanUp(i));
  }

  /** B⁽⁸⁾ = ⟨B⁽⁴⁾⟩, from plaquettes to links. */
  public static Vec eightPoint(Vec b) {
    return toLinks(fourPoint(b));
  }

  /** ½ Σ± (Δ±ᵢa) f±ᵢ, the lattice (∂ᵢa) f. */
  public static Scalar slopeTimes(Scalar a, int i, Scalar f) {
    return a.forward(i).times(f.up(i)).plus(a.backward(i).times(f.down(i))).times(0.5);
  }

  /** W, the lattice ∇a × E on sites. */
  public static Vec gradientCross(Scalar a, Vec electric) {
    Vec e2 = twoPoint(electric);
    return Vec.cyclic((_, j, k) -> slopeTimes(a, j, e2.get(k)).minus(slopeTimes(a, k, e2.get(j))));
  }

  /** KiDef: Kⁱ = −¼ Σ εᵢⱼ_k (Eⱼ⁽²⁾ A⁽²⁾_k,₋ᵢ + E⁽²⁾ⱼ,₋ᵢ A_k⁽²⁾). */
  public static Vec chernSimonsCurrent(Vec gauge, Vec electric) {
    Vec a2 = twoPoint(gauge);
    Vec e2 = twoPoint(electric);
    return Vec.cyclic(
        (i, j, k) ->
            across(i, e2.get(j), a2.get(k)).minus(across(i, e2.get(k), a2.get(j))).times(-0.25));
  }

  private static Scalar across(int i, Scalar f, Scalar g) {
    return f.times(g.down(i)).plus(f.down(i).times(g));
  }
}
