package org.axlat.kernel.internal.compiler;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;

/** A sum over all sites, or the largest size of its terms. */
public record Total(String name, boolean isMaximum) {
  public static Total sum(String name) {
    return new Total(name, false);
  }

  public static Total maximum(String name) {
    return new Total(name, true);
  }

  /** Returns what a pass sets to the largest size, or to the sum over the number of sites. */
  public Symbol symbol() {
    return new Symbol((isMaximum ? "largest " : "mean ") + name);
  }

  public Gather of(Expr term) {
    return new Gather(this, term);
  }
}
