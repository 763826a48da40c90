package org.axlat.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.axlat.verification.speed.Workload;
import org.jspecify.annotations.Nullable;

/**
 * What a micro-benchmark does to a whole lattice.
 *
 * @param probe one stencil, or null for the workload's whole step
 */
record Job(String name, Workload workload, @Nullable Probes probe) {
  static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    for (Probes probe : Probes.values()) {
      Workload workload =
          switch (probe) {
            case ITERATE -> Workload.AXION_WITHOUT_HIGGS;
            case KICK -> Workload.CHEMICAL_POTENTIAL;
            default -> Workload.MAXWELL;
          };
      jobs.add(new Job(probe.name().toLowerCase(Locale.ROOT).replace('_', '-'), workload, probe));
    }
    for (Workload workload : Workload.values()) {
      jobs.add(new Job(workload.label(), workload, null));
    }
    return jobs;
  }

  static Job named(String name) {
    return all().stream()
        .filter(job -> job.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no job called " + name));
  }

  /** The least traffic that does the job: each field that it needs is read or written once. */
  int bytesPerSite() {
    return probe == null
        ? 2 * Double.BYTES * workload.theory().fields().size()
        : probe.bytesPerSite();
  }

  /** The same job in the scalar reference. */
  Function<ScalarStencils, Object> reference() {
    return switch (probe) {
      case null -> ScalarStencils::step;
      case CURL -> ScalarStencils::curl;
      case TWO_POINT -> ScalarStencils::twoPoint;
      case FOUR_POINT -> ScalarStencils::fourPoint;
      case EIGHT_POINT -> ScalarStencils::eightPoint;
      case SIN_COS -> ScalarStencils::sinCos;
      case KICK -> ScalarStencils::kick;
      case DRIFT -> ScalarStencils::drift;
      case Q -> ScalarStencils::charge;
      case ITERATE -> ScalarStencils::iterate;
    };
  }
}
