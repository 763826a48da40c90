package org.axlat.kernel.internal.engine;

import java.util.List;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Vec;

/** A spectrum that a sector asks for. Its factor is uniform, and its fields are at step n. */
public sealed interface Spectral {
  /** Each shell's share of factor × the mean of the sum of the components' squares. */
  record Power(Column column, Expr factor, List<Expr> components) implements Spectral {}

  /**
   * The same for the curl of a field on links, in all and by helicity; and the share of the mean of
   * that field times its curl, with its own factor.
   */
  record Helical(
      Column both,
      Column plus,
      Column minus,
      Expr factor,
      Vec curl,
      Column helicity,
      Expr helicityFactor)
      implements Spectral {}

  /** Factor × |e±ᵢ e±ⱼ P̂ᵢⱼ|², of a traceless tensor on sites given as xx, yy, xy, xz, yz. */
  record Tensor(Column plus, Column minus, Expr factor, List<Expr> components)
      implements Spectral {}
}
