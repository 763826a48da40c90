package org.axlat.verification.action;

import static org.axlat.verification.fields.Box.TIME;
import static org.axlat.verification.fields.Box.Z;

import java.util.List;

/**
 * A_μ over space and time, in no particular gauge.
 *
 * @param a A_x, A_y, A_z at slice n, and A₀ at n + ½
 * @param externalField B_ext
 */
public record GaugeHistory(List<Jet> a, double externalField) {
  /** Eᵢ = Δ⁺₀Aᵢ − Δ⁺ᵢA₀. */
  public Jet e(int i) {
    return a.get(i).forward(TIME).minus(a.get(TIME).forward(i));
  }

  /** Bᵢ = Δ⁺ⱼA_k − Δ⁺_kAⱼ + B_ext δᵢ₃. */
  public Jet b(int i) {
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    Jet curl = a.get(k).forward(j).minus(a.get(j).forward(k));
    return i == Z ? new Jet(curl.value().plus(externalField), curl.slope()) : curl;
  }

  public Jet e2(int i) {
    return e(i).meanDown(i);
  }

  public Jet e4(int i) {
    return e2(i).meanDown(TIME);
  }

  public Jet b4(int i) {
    return b(i).meanDown((i + 1) % 3).meanDown((i + 2) % 3);
  }

  /** Qlattice. */
  public Jet q() {
    return Jet.sum(i -> e2(i).times(b4(i).meanUp(TIME)));
  }
}
