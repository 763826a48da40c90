package org.axlat.kernel.internal.compiler;

import static org.axlat.kernel.internal.compiler.Terms.F;
import static org.axlat.kernel.internal.compiler.Terms.F_SLOT;
import static org.axlat.kernel.internal.compiler.Terms.G;
import static org.axlat.kernel.internal.compiler.Terms.G_SLOT;
import static org.axlat.kernel.internal.lattice.Axis.X;
import static org.axlat.kernel.internal.lattice.Axis.Y;
import static org.axlat.kernel.internal.lattice.Axis.Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Trigonometry;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Slot;
import org.junit.jupiter.api.Test;

class ReachTest {
  private static final Halo ONE = new Halo(1, 1, 1);

  private static Stencil storing(Slot slot, Expr formula, Box box) {
    return Stencil.of(new Definition("test", Map.of(slot, formula), List.of()), Shape.of(box));
  }

  private static Map<Slot, Reach> reads(Expr formula) {
    return storing(new Slot("out"), formula, Terms.BOX).reads();
  }

  @Test
  void eachSlotGetsItsOwnDepthDownAndUpEachAxis() {
    assertEquals(
        Map.of(
            F_SLOT,
            new Reach(new Halo(0, 2, 0), new Halo(0, 1, 0)),
            G_SLOT,
            new Reach(Halo.NONE, new Halo(1, 0, 3))),
        reads(Operators.toSiteClosely(Y, F).times(G.up(X).shifted(Z, 3))));
  }

  @Test
  void stencilsWithinStencilsAddUp() {
    assertEquals(ONE, reads(Operators.laplacian(F)).get(F_SLOT).halo());
    assertEquals(
        new Halo(2, 2, 2), reads(Operators.laplacian(Operators.laplacian(F))).get(F_SLOT).halo());
  }

  /** The first row and plane of a block have no neighbour to carry from. */
  @Test
  void aCarriedTermStillNeedsItsGhosts() {
    Expr force = Expr.node(Op.GROUP, Operators.sum(i -> Trigonometry.phase(F).re().down(i)));
    assertEquals(new Reach(ONE, Halo.NONE), reads(force).get(F_SLOT));
  }

  @Test
  void anAxisOfOneSiteNeedsNone() {
    Stencil line = storing(G_SLOT, Operators.laplacian(F), new Box(1, 1, 9, 1, 0));
    assertEquals(new Halo(1, 0, 0), line.reads().get(F_SLOT).halo());
  }

  @Test
  void onlyAReadOfAnotherSiteMakesAStoreOverwriteIt() {
    assertFalse(storing(F_SLOT, F.plus(G.up(Z)), Terms.BOX).overwritesWhatItReads());
    assertTrue(storing(F_SLOT, G.plus(F.up(Z)), Terms.BOX).overwritesWhatItReads());
  }
}
