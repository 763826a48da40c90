package org.axlat.driver;

import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.Job;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The --mpi option, as a picocli mixin. The {@link Job} has acted on it before it is parsed. */
final class MpiOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = Job.FLAG,
      arity = "0",
      description = "Spread the lattice over the ranks of mpirun or srun; see docs/cluster.md.")
  private boolean given;

  Crew crew() {
    return given ? ((Main) spec.root().userObject()).crew() : Crew.alone();
  }
}
