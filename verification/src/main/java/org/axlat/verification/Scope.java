package org.axlat.verification;

import static org.axlat.verification.trial.Theories.AXION;
import static org.axlat.verification.trial.Theories.DE_SITTER_AXION;
import static org.axlat.verification.trial.Theories.EVERYTHING;
import static org.axlat.verification.trial.Theories.EXPLICIT_AXION;
import static org.axlat.verification.trial.Theories.FRIEDMANN_AXION;
import static org.axlat.verification.trial.Theories.FRIEDMANN_HIGGS;
import static org.axlat.verification.trial.Theories.HIGGS_AXION;
import static org.axlat.verification.trial.Theories.HIGGS_MU;
import static org.axlat.verification.trial.Theories.OF_THE_PAPER;
import static org.axlat.verification.trial.Theories.RADIATION_MU;

import java.util.List;
import java.util.stream.Stream;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;

/**
 * What the checks are tried on. Most of their time goes into compiling the loops of each theory
 * that takes many steps or has many sites.
 *
 * @param cases those whose first steps go through every check of the step
 * @param large the theories on a lattice that several threads share
 * @param solved the cases of the implicit solve
 * @param refinedInSpace the theories whose dx halves
 * @param refinedInTime those beyond the paper whose dt halves
 */
record Scope(
    List<Case> cases,
    List<Physics> large,
    List<Case> solved,
    List<Physics> refinedInSpace,
    List<Physics> refinedInTime) {
  static final Scope USUAL =
      new Scope(
          Cases.sample(),
          List.of(HIGGS_MU, AXION, EXPLICIT_AXION),
          List.of(new Case(Cases.PLAIN, AXION)),
          List.of(HIGGS_MU, AXION),
          List.of(EXPLICIT_AXION, RADIATION_MU, FRIEDMANN_AXION));

  static final Scope THOROUGH =
      new Scope(
          Cases.all(),
          Stream.concat(
                  OF_THE_PAPER.stream(), Stream.of(EXPLICIT_AXION, FRIEDMANN_HIGGS, EVERYTHING))
              .toList(),
          List.of(new Case(Cases.PLAIN, AXION), new Case(Cases.WITH_FLUX, HIGGS_AXION)),
          OF_THE_PAPER,
          List.of(EXPLICIT_AXION, RADIATION_MU, DE_SITTER_AXION, FRIEDMANN_HIGGS, EVERYTHING));

  Scope withCases(List<Case> others) {
    return new Scope(others, large, solved, refinedInSpace, refinedInTime);
  }
}
