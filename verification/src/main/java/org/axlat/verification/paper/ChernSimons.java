package org.axlat.verification.paper;

import static org.axlat.verification.fields.Stencils.twoPoint;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Trajectory;

/** The pieces of the paper's three Chern-Simons numbers on a trajectory, each times 16π². */
public record ChernSimons(Trajectory path) {
  /** The paper's p. The trajectory has one step more, which its printed sum to p needs. */
  static final int P = Trajectory.STEPS - 1;

  public static final double SIXTEEN_PI2 = 4 * Equations.FOUR_PI2;

  /** CSdiscrete1: dt dx³ Σ E⁽⁴⁾·B⁽⁴⁾ over steps 0 … steps − 1. */
  double firstSum(int steps) {
    return overSteps(steps, n -> path.e4(n).dot(path.at(n).b4()));
  }

  /** EBdx4EqualsABdx3Discrete: ½ dx³ Σ A⁽²⁾(n − 1)·B⁽⁴⁾(n), and B_ext's part, from 0 to p. */
  double firstBoundary() {
    return change(
        n -> {
          State s = path.state(n);
          Scalar mixed =
              twoPoint(s.gauge().minus(s.electric().times(setting().dt()))).dot(path.at(n).b4());
          Scalar external = twoPoint(s.gauge()).z().times(lattice().externalField());
          return mixed.plus(external).times(0.5);
        });
  }

  /** K0intro: dt dx³ Σ Q. */
  double secondSum() {
    return overSteps(P, n -> path.at(n + 1).q());
  }

  /** K0check: dx³ Σ K⁰ from 0 to p. */
  double secondBoundary() {
    return change(n -> path.at(n).k0());
  }

  /** dt dx³ Σ E⁽²⁾(n − ½)·B⁽⁴⁾(n) from 0 to p, half of which CS1vsCS2 is. */
  double endTerms() {
    return setting().dt() * change(n -> path.at(n).e2().dot(path.at(n).b4()));
  }

  /** EBdx4EqualsABdx3Discrete3: dt dx³ Σ Q, in the paper's twisted variables. */
  double thirdSum(Flux twisted) {
    return overSteps(
        P, n -> twisted.charge(twistedGauge(n), path.state(n + 1).electric(), twistedGauge(n + 1)));
  }

  /** ½ dx³ Σ A⁽²⁾·B⁽⁴⁾ from 0 to p, in the twisted variables. */
  double thirdBoundary(Flux twisted) {
    return change(n -> twoPoint(twistedGauge(n)).dot(twisted.siteMagnetic(twistedGauge(n)))) / 2;
  }

  /** MagConst: M_p − M_0, with M = (2π n_mag dx/8) Σ A₃⁽²⁾ over the corners of the twist. */
  double magneticCorrection() {
    return 2 * Math.PI * lattice().fluxQuanta() * lattice().dx() / 8 * cornerChange();
  }

  /** Σ A₃⁽²⁾ over the four corner columns of the twisted plaquette, from 0 to p. */
  double cornerChange() {
    Box box = setting().box();
    Scalar corners = box.field(n -> onEdge(box, n, Box.X) && onEdge(box, n, Box.Y) ? 1 : 0);
    return twoPoint(twistedGauge(P).minus(twistedGauge(0))).z().times(corners).sum();
  }

  /** The paper's A, which holds the background. */
  Vec twistedGauge(int n) {
    return path.state(n).gauge().plus(Flux.uniform(lattice()).background());
  }

  /** The size of dx³ Σ A·B. */
  public double terms() {
    Sizes size = path.sizes();
    return lattice().volume() * size.gauge() * size.magnetic();
  }

  private static boolean onEdge(Box box, int site, int axis) {
    int coordinate = box.coordinate(site, axis);
    return coordinate == 0 || coordinate == box.size(axis) - 1;
  }

  private double overSteps(int steps, IntFunction<Scalar> density) {
    double mean = IntStream.range(0, steps).mapToDouble(n -> density.apply(n).mean()).sum();
    return setting().dt() * lattice().volume() * mean;
  }

  private double change(IntFunction<Scalar> density) {
    return lattice().volume() * (density.apply(P).mean() - density.apply(0).mean());
  }

  private Case setting() {
    return path.setting();
  }

  private Lattice lattice() {
    return setting().lattice();
  }
}
