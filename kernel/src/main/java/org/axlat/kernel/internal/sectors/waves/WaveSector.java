package org.axlat.kernel.internal.sectors.waves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.Spectral;
import org.axlat.kernel.internal.engine.Stiffness;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * A traceless symmetric h and its momentum P, driven by the stress that the other sectors declare.
 * They are projected onto the two helicities only when they are measured.
 */
public record WaveSector(double planckMass) implements Sector {
  /** The stored components; zz is minus xx minus yy. */
  private static final List<List<Axis>> COMPONENTS =
      List.of(
          List.of(Axis.X, Axis.X),
          List.of(Axis.Y, Axis.Y),
          List.of(Axis.X, Axis.Y),
          List.of(Axis.X, Axis.Z),
          List.of(Axis.Y, Axis.Z));

  private static final Symbol PLANCK_MASS = new Symbol("M_P", true);

  @Override
  public boolean isPassive() {
    return true;
  }

  private static Slot slot(String name, List<Axis> axes) {
    return new Slot(name + "_" + axes.getFirst().letter() + axes.getLast().letter());
  }

  @Override
  public void declare(Equations equations) {
    equations.set(PLANCK_MASS, planckMass);
    for (List<Axis> axes : COMPONENTS) {
      equations.field(slot("h", axes), "traceless metric perturbation on the site, at step n");
    }
    for (List<Axis> axes : COMPONENTS) {
      equations.field(slot("P", axes), "its momentum s^3 dh/dt on the site, at step n - 1/2");
    }
  }

  @Override
  public void complete(Equations equations) {
    Map<List<Axis>, Expr> stress = stress(equations);
    Expr third = Operators.sum(i -> stress.getOrDefault(List.of(i, i), Expr.ZERO)).times(1.0 / 3);
    List<Expr> momenta = new ArrayList<>();
    for (List<Axis> axes : COMPONENTS) {
      Slot h = slot("h", axes);
      Slot p = slot("P", axes);
      Expr traceless =
          stress
              .getOrDefault(axes, Expr.ZERO)
              .minus(axes.getFirst() == axes.getLast() ? third : Expr.ZERO);
      Expr force =
          Operators.laplacian(Expr.load(h)).plus(traceless.times(PLANCK_MASS.power(-2)).times(2));
      equations.passive(
          h,
          Expr.load(p).times(equations.weight(Half.DRIFT, -3)),
          p,
          force.times(equations.weight(Half.KICK, 1)));
      momenta.add(equations.atStep(Expr.load(p)));
    }
    equations.stiffness(
        new Stiffness.Mode(
            "the shortest gravitational wave",
            equations.shortestWave().times(equations.weight(Half.KICK, -1).squared())));
    equations.outputs.spectrum(
        new Spectral.Tensor(
            new Column("gw_plus", "energy density of gravitational waves of helicity +, at step n"),
            new Column(
                "gw_minus", "energy density of gravitational waves of helicity -, at step n"),
            PLANCK_MASS.power(2).times(equations.scale(-6)).times(0.25),
            momenta));
  }

  private static Map<List<Axis>, Expr> stress(Equations equations) {
    Map<List<Axis>, Expr> stress = new HashMap<>();
    for (Equations.Stress part : equations.stresses()) {
      List<Expr> vector = Axis.ALL.stream().map(part.vector()::along).toList();
      for (Axis i : Axis.ALL) {
        for (Axis j : Axis.ALL.subList(i.index(), 3)) {
          Expr product = vector.get(i.index()).times(vector.get(j.index()));
          stress.merge(List.of(i, j), product.times(part.factor()), Expr::plus);
        }
      }
    }
    return stress;
  }
}
