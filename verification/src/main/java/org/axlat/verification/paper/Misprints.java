package org.axlat.verification.paper;

import static org.axlat.verification.claims.Claim.relative;
import static org.axlat.verification.paper.ChernSimons.P;

import java.util.List;
import java.util.Objects;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.verification.action.Action;
import org.axlat.verification.action.Along;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Theories;
import org.axlat.verification.trial.Trajectory;

/**
 * Each formula in which we depart from the paper's print, tried both ways on the kernel's
 * trajectories. The residual is our form's miss divided by the printed form's.
 */
public final class Misprints {
  /** How far a formula is from holding, relative to its terms. */
  private interface Formula {
    double miss(boolean asPrinted);
  }

  private final Trajectory withAxion;
  private final Trajectory withMu;
  private final AxionTerms axion;

  /** M. */
  private final double scale;

  private final Equations equations;
  private final ChernSimons cs;
  private final double dt;

  private Misprints(Kernel kernel) {
    withAxion = Trajectory.of(kernel, new Case(Cases.PLAIN, Theories.massless(Theories.AXION)));
    withMu = Trajectory.of(kernel, new Case(Cases.WITH_FLUX, Theories.HIGGS_MU));
    axion = Objects.requireNonNull(withAxion.setting().physics().axion());
    scale = 1 / (Equations.FOUR_PI2 * axion.g());
    equations = withAxion.setting().equations();
    cs = new ChernSimons(withMu);
    dt = equations.dt();
  }

  public static List<Check> run(Kernel kernel) {
    return new Misprints(kernel).checks();
  }

  private List<Check> checks() {
    return List.of(
        check("gauss", "axion term of Gauss's law: 1/4, not 1/8", withAxion, this::gauss),
        check("axion-source", "the axion's source is local", withAxion, this::axionSource),
        check("axion-dot", "da/dt, not mu, multiplies B", withAxion, this::axionDot),
        check(
            "iterates",
            "iterates replace the implicit term, not add it",
            withAxion,
            this::iterates),
        check("twist", "the twist adds to B_3", withMu, this::twist),
        check("correction", "sign and factor of the magnetic correction", withMu, this::correction),
        check("volume", "V_L, not its cube, in the anomaly", withMu, this::volume),
        check("cs1-range", "n1 sums over steps 0 to p - 1", withMu, this::firstRange),
        check("cs-difference", "n2 - n1 has a factor 1/2", withMu, this::difference),
        check("centred-curl", "B4 is half of (D+ + D-) x A2", withAxion, this::centredCurl),
        check("higgs-sign", "sign of the kinetic terms of phi", withMu, this::higgsSign));
  }

  private static Check check(String name, String statement, Trajectory path, Formula formula) {
    return Claim.effect("misprint-" + name, statement)
        .onEffect(path.setting().name(), formula.miss(true), formula.miss(false));
  }

  /** GaussLawApprox. Only its change counts, since a start could be made to obey either form. */
  private double gauss(boolean asPrinted) {
    Scalar change = gaussResidual(P, asPrinted).minus(gaussResidual(0, asPrinted));
    return relative(change.largest(), withAxion.sizes().gauss());
  }

  private Scalar gaussResidual(int n, boolean asPrinted) {
    State s = withAxion.state(n);
    Scalar charge = equations.gaussLaw().axionCharge(s).times(asPrinted ? 0.5 : 1);
    return Stencils.backwardDivergence(s.electric()).minus(charge);
  }

  /** EOMlatticeAxion, last line. */
  private double axionSource(boolean asPrinted) {
    State now = withAxion.state(0);
    State next = withAxion.state(1);
    Scalar q = withAxion.at(1).q();
    Scalar source =
        asPrinted
            ? q.box().uniform(3 / (Math.PI * Math.PI * scale) * q.mean())
            : q.times(axion.g());
    Scalar kick = Stencils.laplacian(next.axion()).plus(source).times(dt * axion.cs2());
    Scalar miss = next.axionDot().minus(now.axionDot()).minus(kick);
    return relative(miss.largest(), next.axionDot().largest());
  }

  /** EOMlatticeAxion, the equation of E, where the paper's μ is ȧ/M. */
  private double axionDot(boolean asPrinted) {
    State now = withAxion.state(0);
    State next = withAxion.state(1);
    Scalar rate = now.axionDot().times(asPrinted ? 1 / scale : 1);
    Vec known =
        firstIterate(now.with(Field.AXION_DOT, rate)).minus(implicitTerm(now, now.electric()));
    return fromNextElectric(known.plus(implicitTerm(next, next.electric())));
  }

  /** ElecFldEOMapprox2 and 3. */
  private double iterates(boolean asPrinted) {
    State now = withAxion.state(0);
    Vec iterate = firstIterate(now);
    Vec known = iterate.minus(implicitTerm(now, now.electric()));
    for (int m = 2; m <= 20; m++) {
      Vec term = implicitTerm(withAxion.state(1), iterate);
      iterate = asPrinted ? iterate.plus(term.times(2)) : known.plus(term);
    }
    return fromNextElectric(iterate);
  }

  private Vec firstIterate(State s) {
    return equations.kick(s, dt).electric().plus(implicitTerm(s, s.electric()).times(2));
  }

  private Vec implicitTerm(State s, Vec electric) {
    return equations.implicitTerm(s).of(electric);
  }

  private double fromNextElectric(Vec electric) {
    Vec actual = withAxion.state(1).electric();
    return relative(electric.minus(actual).largest(), actual.largest());
  }

  /** B₃ after the equation twisted. */
  private double twist(boolean asPrinted) {
    Flux twist = Flux.twisted(withMu.setting().lattice());
    return ChernSimonsChecks.twistedFieldMiss(
        withMu, new Flux(twist.field().times(asPrinted ? -1 : 1), twist.background()));
  }

  /** MagConst. */
  private double correction(boolean asPrinted) {
    Lattice lattice = withMu.setting().lattice();
    Flux twisted = Flux.twisted(lattice);
    double correction =
        asPrinted
            ? -2
                * Math.PI
                * lattice.fluxQuanta()
                / (lattice.dx() * lattice.dx())
                * cs.cornerChange()
            : cs.magneticCorrection();
    return relative(cs.secondSum() - cs.thirdBoundary(twisted) - correction, cs.terms());
  }

  /** MuCSrelationDiscrete. */
  private double volume(boolean asPrinted) {
    double volume = withMu.setting().lattice().volume();
    return ChernSimonsChecks.anomalyMiss(withMu, asPrinted ? volume * volume * volume : volume);
  }

  /** EBdx4EqualsABdx3Discrete. */
  private double firstRange(boolean asPrinted) {
    return relative(cs.firstSum(asPrinted ? P + 1 : P) - cs.firstBoundary(), cs.terms());
  }

  /** CS1vsCS2. */
  private double difference(boolean asPrinted) {
    double ends = cs.endTerms() * (asPrinted ? 1 : 0.5);
    return relative(cs.secondSum() - cs.firstSum(P) - ends, cs.terms());
  }

  /** LatticeABtoEBtrick. */
  private double centredCurl(boolean asPrinted) {
    Vec curl = Stencils.centredCurl(Stencils.twoPoint(withAxion.state(P).gauge()));
    Vec miss = curl.times(asPrinted ? 2 : 1).minus(withAxion.at(P).b4());
    return relative(miss.largest(), withAxion.sizes().magnetic());
  }

  /** L_φ below ActionContinuum. */
  private double higgsSign(boolean asPrinted) {
    return new Action(Cases.WITH_FLUX, Theories.HIGGS_MU, dt, withMu.states(), Along.PHI)
        .derivative(asPrinted ? -1 : 1);
  }
}
