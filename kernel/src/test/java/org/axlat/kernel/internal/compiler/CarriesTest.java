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
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.lattice.Axis;
import org.junit.jupiter.api.Test;

class CarriesTest {
  private static List<Axis> carried(Expr formula) {
    return nodes(Op.CARRY, formula).stream().map(Expr::axis).sorted().toList();
  }

  @Test
  void allTermsOneSiteDownAnAxisMakeOneCarry() {
    Expr sum =
        Operators.sum(i -> F.times(G.up(i)).down(i).minus(G.squared().down(i).times(3))).plus(F);
    Expr regrouped = Carries.carried(sum);
    assertEquals(List.of(X, Y, Z), carried(regrouped));
    assertArrayEquals(values(sum), values(regrouped), 1e-14);
  }

  /** A register cannot wait for the next row, nor a row's buffer for the next plane. */
  @Test
  void aCarryHoldsOnlyThoseOfInnerAxes() {
    Expr regrouped = Carries.carried(F.times(G).down(Z).down(X).down(Y).plus(G));
    for (Expr carry : nodes(Op.CARRY, regrouped)) {
      assertEquals(Axis.ALL.subList(0, carry.axis().index()), carried(carry.operand(0)));
    }
    assertEquals(List.of(X, Y, Z), carried(regrouped));
  }

  @Test
  void anOverwrittenFieldIsNeverLoadedFromBehind() {
    Expr formula = F.shifted(X, -1).shifted(Z, -1).times(F.up(Y)).plus(G.shifted(Y, -2));
    Expr remembered = Carries.rememberingOverwritten(Set.of(F_SLOT)).apply(formula);
    assertEquals(Set.of(F, F.up(Y), G.shifted(Y, -2)), Set.copyOf(nodes(Op.LOAD, remembered)));
    assertArrayEquals(values(formula), values(remembered));
  }

  @Test
  void anOverwrittenFieldThatNoCarryCanReachIsRefused() {
    for (Expr formula : List.of(F.shifted(Y, -2), F.shifted(X, -1).behind(Op.CARRY, Y))) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Carries.rememberingOverwritten(Set.of(F_SLOT)).apply(formula));
    }
  }

  @Test
  void whatIsComputedHereAndOneSiteUpTheRowIsComputedOnce() {
    Expr costly = Expr.node(Op.SQRT, F.squared().plus(G.squared()));
    Expr formula = costly.up(X).minus(costly);
    Expr reused = new Reuse(List.of(formula), List.of(Axis.X)).apply(formula);
    assertEquals(1, nodes(Op.SQRT, reused).size());
    assertArrayEquals(values(formula), values(reused));
  }

  @Test
  void reuseChangesNoBit() {
    for (Expr formula : Terms.random(40)) {
      Expr lowered = lowering().lowered(formula);
      assertArrayEquals(
          values(lowered), values(new Reuse(List.of(lowered), List.of(Axis.X)).apply(lowered)));
    }
  }
}
