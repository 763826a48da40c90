package org.axlat.kernel.internal.sectors.gauge;

import static org.axlat.kernel.internal.algebra.Operators.DX;
import static org.axlat.kernel.internal.algebra.Operators.backward;
import static org.axlat.kernel.internal.algebra.Operators.centralCurl;
import static org.axlat.kernel.internal.algebra.Operators.forwardCurl;
import static org.axlat.kernel.internal.algebra.Operators.sum;
import static org.axlat.kernel.internal.algebra.Operators.toLink;
import static org.axlat.kernel.internal.algebra.Operators.toSite;
import static org.axlat.kernel.internal.algebra.Operators.twoPoint;

import java.util.List;
import org.axlat.kernel.internal.algebra.Complex;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Trigonometry;
import org.axlat.kernel.internal.algebra.Vec;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Profile;
import org.axlat.kernel.internal.lattice.Slot;

/** The gauge field, and the formulas in it that other sectors use. */
public final class GaugeField {
  public static final List<Slot> A_SLOTS =
      List.of(new Slot("A_x"), new Slot("A_y"), new Slot("A_z"));
  public static final List<Slot> E_SLOTS =
      List.of(new Slot("E_x"), new Slot("E_y"), new Slot("E_z"));
  public static final Vec A = i -> Expr.load(A_SLOTS.get(i.index()));
  public static final Vec E = i -> Expr.load(E_SLOTS.get(i.index()));

  static final Symbol COUPLING = new Symbol("e2", true);
  static final Symbol EXTERNAL_FIELD = new Symbol("B_ext");
  public static final Expr E2 = COUPLING.expr();
  public static final Expr B_EXT = EXTERNAL_FIELD.expr();

  /** dx A_yᵇᵍ. */
  private static final Profile PHASE =
      new Profile("flux_phase", Axis.X, (box, x) -> turn(box, x, (long) box.nx() * box.ny()));

  /** Their product is dx A_xᵇᵍ. */
  private static final Profile SEAM =
      new Profile("flux_seam", Axis.X, (box, x) -> x == box.nx() - 1 ? 1 : 0);

  private static final Profile TWIST =
      new Profile("flux_twist", Axis.Y, (box, y) -> -turn(box, y, box.ny()));

  private GaugeField() {}

  /** Whole turns are dropped in integers, so a large flux costs the links no digits. */
  private static double turn(Box box, int position, long period) {
    return 2 * Math.PI * (double) ((long) box.fluxQuanta() * position % period) / (double) period;
  }

  /** Names the flow that Eᵢ² makes. */
  public static String flow(Axis i) {
    return "E_" + i.letter() + "^2";
  }

  /** Uᵢ = exp(−i dx (Aᵢ + Aᵢᵇᵍ)). */
  public static Complex link(Axis i, Box box) {
    Expr background =
        box.fluxQuanta() == 0
            ? Expr.ZERO
            : i.pick(Expr.load(SEAM).times(Expr.load(TWIST)), Expr.load(PHASE), Expr.ZERO);
    return Trigonometry.phase(A.along(i).times(DX).plus(background)).conjugate();
  }

  /** A some steps along a straight drift: A + steps dt E. */
  public static Vec potentialAt(double steps) {
    return i -> A.along(i).plus(E.along(i).times(Equations.DT).times(steps));
  }

  /** B = Δ⁺ × A + B_ext. */
  public static Vec magnetic() {
    return withExternalField(forwardCurl(A));
  }

  /** B⁽⁴⁾ = ∇ᶜ × A⁽²⁾ + B_ext. */
  public static Vec fourPoint(Vec potential) {
    return withExternalField(centralCurl(twoPoint(potential)));
  }

  /** B⁽⁸⁾ = ⟨B⁽⁴⁾⟩. The average along i comes first: the curl of B then shares its plaquettes. */
  public static Vec eightPoint() {
    return withExternalField(i -> toSite(i.k(), toSite(i.j(), toLink(i, forwardCurl(A).along(i)))));
  }

  static Vec withExternalField(Vec periodic) {
    return i -> i == Axis.Z ? periodic.along(i).plus(B_EXT) : periodic.along(i);
  }

  /** Eᵢ⁽²⁾Bᵢ⁽⁴⁾, one component's part of Q. */
  public static Expr chargeDensity(Axis i, Vec potential) {
    return twoPoint(E).along(i).times(fourPoint(potential).along(i));
  }

  /** Left minus right side of Gauss's law, once all sectors have declared their charges. */
  public static Expr gaussResidual(Equations equations) {
    return sum(i -> backward(i, E.along(i))).minus(Expr.sum(equations.charges()));
  }
}
