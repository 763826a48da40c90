package org.axlat.verification.trial;

import static org.axlat.kernel.AxionField.Scheme.EXPLICIT;
import static org.axlat.kernel.AxionField.Scheme.IMPLICIT;
import static org.axlat.verification.reference.Physics.maxwell;

import java.util.List;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Universe.Fixed;
import org.axlat.verification.reference.Universe.SelfConsistent;

/**
 * The theories that are checked. No parameter is 1, so that a missing factor shows. They are few,
 * because the kernel compiles each combination of sectors and formulas anew; other numbers in one
 * of them cost nothing.
 */
public final class Theories {
  private static final double G = AxionTerms.coupling(0.03);

  public static final Physics MAXWELL = maxwell(0.8);
  public static final Physics HIGGS = maxwell(1.3).withHiggs(Curve.quartic(0.3, 0.4));
  public static final Physics MU = maxwell(0.9).withChemical(new ChemicalPotential(17, 0.7));
  public static final Physics HIGGS_MU =
      maxwell(0.6)
          .withHiggs(Curve.quartic(-0.2, 0.5))
          .withChemical(new ChemicalPotential(-12, 0.4));
  public static final Physics AXION =
      maxwell(1.1).withAxion(new AxionTerms(G, 0.8, Curve.quadratic(0.6), IMPLICIT));
  public static final Physics HIGGS_AXION =
      maxwell(0.7)
          .withHiggs(Curve.quartic(0.3, 0.4))
          .withAxion(new AxionTerms(G, 0.8, Curve.cosine(0.5, 0.7), IMPLICIT));

  /** The paper's six combinations of terms. */
  public static final List<Physics> OF_THE_PAPER =
      List.of(MAXWELL, HIGGS, MU, HIGGS_MU, AXION, HIGGS_AXION);

  public static final Physics FIXED_MU =
      maxwell(0.9)
          .withHiggs(Curve.quartic(0.3, 0.4))
          .withChemical(new ChemicalPotential(17, 0.7, true));

  public static final Physics FORMULAS =
      maxwell(0.7)
          .withHiggs(Formulas.MIXED_HIGGS)
          .withAxion(new AxionTerms(-G, 0.8, Formulas.MIXED_AXION, IMPLICIT));

  public static final Physics EXPLICIT_AXION = AXION.changingAxion(a -> a.withScheme(EXPLICIT));

  public static final Physics RADIATION_MU = HIGGS_MU.in(new Fixed(1.0 / 3, 0.08, 1));
  public static final Physics DE_SITTER_AXION =
      maxwell(1.1)
          .withAxion(new AxionTerms(G, 0.8, Formulas.linear(0.05), EXPLICIT))
          .in(new Fixed(-1, 0.07, 0));

  /** The kernel orders its pass differently with and without an axion field. */
  public static final Physics FRIEDMANN_HIGGS = HIGGS.in(new SelfConsistent(9, 0.6));

  public static final Physics FRIEDMANN_AXION =
      maxwell(1.1)
          .withAxion(new AxionTerms(-G, 0.8, Formulas.exponential(0.3, 0.7), EXPLICIT))
          .in(new SelfConsistent(4, 0));

  public static final Physics WAVES = MAXWELL.withWaves(new GravitationalWaves(3));
  public static final Physics RADIATION_WAVES = WAVES.in(new Fixed(1.0 / 3, 0.2, 1));

  /** As much as one theory can hold. */
  public static final Physics EVERYTHING =
      maxwell(0.7)
          .withHiggs(Formulas.logarithm(0.6))
          .withAxion(new AxionTerms(1.4 * G, 0.8, Formulas.plateau(0.7), EXPLICIT))
          .in(new SelfConsistent(7, 0.4))
          .withWaves(new GravitationalWaves(5));

  private Theories() {}

  public static Physics massless(Physics physics) {
    return physics.changingAxion(axion -> axion.withPotential(Curve.quadratic(0)));
  }

  public static Physics withCouplingTimes(double factor, Physics physics) {
    return physics.changingAxion(axion -> axion.withCoupling(factor * axion.g()));
  }
}
