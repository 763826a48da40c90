package org.axlat.kernel.internal.parallel.mpi;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A program that starts ranks, known by the variables that it leaves in their environment. */
public enum Launcher {
  OPEN_MPI("OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_LOCAL_RANK"),
  HYDRA("PMI_SIZE", "PMI_RANK", "MPI_LOCALRANKID"),
  /** SLURM_NTASKS would not do: the batch script has it too. */
  SLURM("SLURM_STEP_NUM_TASKS", "SLURM_PROCID", "SLURM_LOCALID"),
  OTHER_PMI("PMI_SIZE", "PMI_RANK", "PMI_RANK");

  private final String size;
  private final String rank;
  private final String rankOnNode;

  Launcher(String size, String rank, String rankOnNode) {
    this.size = size;
    this.rank = rank;
    this.rankOnNode = rankOnNode;
  }

  /** An mpirun within a Slurm job leaves the variables of both, so Slurm comes later. */
  public static Optional<Launcher> of(Map<String, String> environment) {
    for (Launcher launcher : values()) {
      if (launcher.size(environment) > 0
          && launcher.rank(environment) >= 0
          && launcher.rankOnNode(environment) >= 0) {
        return Optional.of(launcher);
      }
    }
    return Optional.empty();
  }

  public int size(Map<String, String> environment) {
    return number(environment, size);
  }

  public int rank(Map<String, String> environment) {
    return number(environment, rank);
  }

  public int rankOnNode(Map<String, String> environment) {
    return number(environment, rankOnNode);
  }

  private static int number(Map<String, String> environment, String name) {
    String text = environment.getOrDefault(name, "");
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
  }

  /** Returns the families whose ranks it can join, the likelier first. */
  List<Family> families(Map<String, String> environment) {
    return switch (this) {
      case OPEN_MPI -> List.of(Family.OPEN_MPI);
      case HYDRA -> List.of(Family.MPICH);
      case SLURM, OTHER_PMI ->
          environment.containsKey("PMIX_RANK")
              ? List.of(Family.OPEN_MPI, Family.MPICH)
              : List.of(Family.MPICH, Family.OPEN_MPI);
    };
  }
}
