package org.axlat.verification.trial;

import static org.axlat.verification.trial.Theories.AXION;
import static org.axlat.verification.trial.Theories.DE_SITTER_AXION;
import static org.axlat.verification.trial.Theories.EVERYTHING;
import static org.axlat.verification.trial.Theories.EXPLICIT_AXION;
import static org.axlat.verification.trial.Theories.FIXED_MU;
import static org.axlat.verification.trial.Theories.FORMULAS;
import static org.axlat.verification.trial.Theories.FRIEDMANN_AXION;
import static org.axlat.verification.trial.Theories.FRIEDMANN_HIGGS;
import static org.axlat.verification.trial.Theories.HIGGS;
import static org.axlat.verification.trial.Theories.HIGGS_AXION;
import static org.axlat.verification.trial.Theories.HIGGS_MU;
import static org.axlat.verification.trial.Theories.MAXWELL;
import static org.axlat.verification.trial.Theories.MU;
import static org.axlat.verification.trial.Theories.OF_THE_PAPER;
import static org.axlat.verification.trial.Theories.RADIATION_MU;
import static org.axlat.verification.trial.Theories.RADIATION_WAVES;
import static org.axlat.verification.trial.Theories.WAVES;
import static org.axlat.verification.trial.Theories.withCouplingTimes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.axlat.kernel.Lattice;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Universe.Fixed;
import org.axlat.verification.reference.Universe.SelfConsistent;

/** Which theory is tried in which box. */
public final class Cases {
  public static final Lattice PLAIN = new Lattice(7, 6, 5, 0.8, 0);
  public static final Lattice WITH_FLUX = new Lattice(17, 3, 4, 1.2, 3);
  public static final Lattice SMALL = new Lattice(5, 4, 3, 0.9, -1);

  /** Odd, prime and small sizes; rows shorter and longer than a vector; flux of both signs. */
  private static final List<Lattice> BOXES =
      List.of(
          PLAIN,
          WITH_FLUX,
          new Lattice(2, 5, 7, 1.4, -1),
          new Lattice(37, 2, 3, 0.7, 0),
          new Lattice(8, 3, 2, 0.9, 1));

  /** Axes of size 1, in every position. */
  private static final List<Lattice> THIN_BOXES =
      List.of(
          new Lattice(1, 5, 4, 1.3, 1),
          new Lattice(11, 1, 5, 0.8, -1),
          new Lattice(7, 4, 1, 0.9, 2),
          new Lattice(19, 1, 1, 0.7, 0),
          new Lattice(1, 6, 1, 0.8, 0),
          new Lattice(1, 1, 7, 1.2, 0));

  private Cases() {}

  /** Each theory, each box and each order at least once. */
  public static List<Case> sample() {
    List<Case> cases = new ArrayList<>();
    add(cases, List.of(MAXWELL, MU), BOXES, 2);
    add(cases, List.of(HIGGS, AXION), List.of(PLAIN), 2);
    add(cases, List.of(HIGGS_MU, HIGGS_AXION, EXPLICIT_AXION), List.of(WITH_FLUX), 2);
    add(cases, List.of(FIXED_MU, FORMULAS, EVERYTHING), List.of(SMALL), 2);
    add(cases, List.of(RADIATION_MU, DE_SITTER_AXION, FRIEDMANN_HIGGS, WAVES), List.of(SMALL), 2);
    add(cases, List.of(withCouplingTimes(0, EXPLICIT_AXION)), List.of(SMALL), 2);
    add(cases, List.of(EXPLICIT_AXION, HIGGS_MU), List.of(SMALL), 4);
    add(cases, List.of(FRIEDMANN_AXION, RADIATION_WAVES), List.of(SMALL), 4);
    List<Physics> thin = List.of(HIGGS_MU, AXION, EXPLICIT_AXION, RADIATION_WAVES, MU, EVERYTHING);
    for (int n = 0; n < thin.size(); n++) {
      cases.add(new Case(THIN_BOXES.get(n), thin.get(n)));
    }
    return cases;
  }

  /** The main theories in every box, and the others at both orders. */
  public static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    add(cases, OF_THE_PAPER, BOXES, 2);
    add(cases, List.of(FIXED_MU, EXPLICIT_AXION, EVERYTHING), BOXES, 2);
    add(cases, List.of(FORMULAS), List.of(PLAIN, WITH_FLUX), 2);
    add(cases, List.of(withCouplingTimes(0, AXION)), List.of(SMALL), 2);

    List<Physics> atBothOrders =
        List.of(
            withCouplingTimes(-1, EXPLICIT_AXION),
            withCouplingTimes(0, EXPLICIT_AXION),
            RADIATION_MU,
            FIXED_MU.in(new Fixed(-0.6, 0.05, 0.8)),
            DE_SITTER_AXION,
            FRIEDMANN_HIGGS,
            FRIEDMANN_AXION,
            FRIEDMANN_AXION.in(new SelfConsistent(8, OptionalDouble.of(0.09), 1)),
            WAVES,
            RADIATION_WAVES);
    add(cases, atBothOrders, List.of(SMALL), 2);
    add(cases, atBothOrders, List.of(WITH_FLUX), 4);
    add(cases, List.of(MAXWELL, HIGGS_MU, EVERYTHING), List.of(SMALL), 4);

    add(cases, List.of(MAXWELL, HIGGS_MU, AXION, EVERYTHING), THIN_BOXES, 2);
    return cases;
  }

  private static void add(
      List<Case> cases, List<Physics> theories, List<Lattice> boxes, int order) {
    for (Physics physics : theories) {
      boxes.forEach(box -> cases.add(new Case(box, physics).withOrder(order)));
    }
  }
}
