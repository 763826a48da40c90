package org.axlat.kernel.internal.compiler;

import static org.axlat.kernel.internal.compiler.Terms.F;
import static org.axlat.kernel.internal.compiler.Terms.F_SLOT;
import static org.axlat.kernel.internal.compiler.Terms.G;
import static org.axlat.kernel.internal.compiler.Terms.lowering;
import static org.axlat.kernel.internal.compiler.Terms.nodes;
import static org.axlat.kernel.internal.compiler.Terms.values;
import static org.axlat.kernel.internal.lattice.Axis.X;
import static org.axlat.kernel.internal.lattice.Axis.Y;
import static org.axlat.kernel.internal.lattice.Axis.Z;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.lattice.Box;
import org.junit.jupiter.api.Test;

class LoweringTest {
  @Test
  void keepsTheValueAndLeavesOnlyWhatALoopCanDo() {
    for (Expr formula : Terms.random(40)) {
      Expr lowered = lowering().lowered(formula);
      assertArrayEquals(values(formula), values(lowered), 1e-12);
      for (Op op : List.of(Op.DOWN, Op.GROUP, Op.KEEP)) {
        assertEquals(List.of(), nodes(op, lowered));
      }
    }
  }

  @Test
  void aCarriedValueHasTheBitsOfOneComputedAfresh() {
    int carries = 0;
    for (Expr formula : Terms.random(40)) {
      Expr lowered = lowering().lowered(formula);
      Expr afresh = lowering().withoutCarries(lowered);
      assertArrayEquals(values(lowered), values(afresh));
      assertEquals(List.of(), nodes(Op.CARRY, afresh));
      carries += nodes(Op.CARRY, lowered).size();
    }
    assertTrue(carries > 10, carries + " carries");
  }

  @Test
  void aProductIsRoundedWithItsSumUnlessItIsKept() {
    Expr product = F.times(G);
    assertEquals(1, nodes(Op.FMA, lowering().lowered(F.minus(product))).size());
    Expr kept = F.minus(product.kept());
    assertArrayEquals(values(kept), values(lowering().lowered(kept)));
  }

  @Test
  void differencesAlongAnAxisOfOneSiteVanishWithAllTheyMultiply() {
    Lowering plane = new Lowering(Shape.of(new Box(5, 1, 3, 1, 0)));
    Expr across = Operators.forward(Y, F).times(G).plus(Operators.backward(Y, G));
    assertEquals(F, plane.lowered(F.plus(across)));
  }

  @Test
  void shiftsFollowTheirAxisToWhereItIsStored() {
    Lowering plane = new Lowering(Shape.of(new Box(1, 4, 3, 1, 0)));
    assertEquals(
        Expr.load(new Place(F_SLOT, 2, -1, 0)), plane.lowered(F.up(X).shifted(Y, 2).down(Z)));
  }
}
