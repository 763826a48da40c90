package org.axlat.verification;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.axlat.verification.claims.Check;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Trajectory;

/**
 * One thing that is wrong, and the checks that notice it.
 *
 * @param checks runs some checks with the fault in place
 * @param noticedBy the names of exactly those that then fail
 */
record Fault(String name, Supplier<List<Check>> checks, Set<String> noticedBy) {
  static final double SLIGHTLY = 1 + 1e-8;

  Fault(String name, Supplier<List<Check>> checks, String noticedBy) {
    this(name, checks, new TreeSet<>(List.of(noticedBy.split(" "))));
  }

  /** A fault that a part of the suite meets in one case. */
  Fault(String name, Kernel kernel, Topic topic, Case setting, String noticedBy) {
    this(
        name,
        () -> new Suite(kernel, Scope.USUAL.withCases(List.of(setting))).check(topic),
        noticedBy);
  }

  /** A fault that one kind of check meets on a trajectory. */
  Fault(
      String name,
      Kernel kernel,
      Function<Trajectory, List<Check>> checks,
      Case setting,
      String noticedBy) {
    this(name, () -> checks.apply(Trajectory.of(kernel, setting)), noticedBy);
  }

  @Override
  public String toString() {
    return name;
  }
}
