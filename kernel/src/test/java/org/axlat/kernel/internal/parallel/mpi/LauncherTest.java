package org.axlat.kernel.internal.parallel.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LauncherTest {
  private static final Map<String, String> SRUN =
      Map.of("SLURM_STEP_NUM_TASKS", "8", "SLURM_PROCID", "5", "SLURM_LOCALID", "1");

  @Test
  void aBatchScriptIsNoRank() {
    Map<String, String> script =
        Map.of("SLURM_NTASKS", "8", "SLURM_PROCID", "0", "SLURM_LOCALID", "0");
    assertEquals(Optional.empty(), Launcher.of(script));
  }

  @Test
  void variablesThatAreNoNumbersCountForNothing() {
    assertEquals(Optional.empty(), Launcher.of(Map.of("PMI_SIZE", "many", "PMI_RANK", "0")));
  }

  @Test
  void srunGoesWithEitherFamily() {
    assertEquals(Optional.of(Launcher.SLURM), Launcher.of(SRUN));
    assertEquals(List.of(Family.MPICH, Family.OPEN_MPI), Launcher.SLURM.families(SRUN));
    assertEquals(
        List.of(Family.OPEN_MPI, Family.MPICH), Launcher.SLURM.families(Map.of("PMIX_RANK", "5")));
  }

  @Test
  void anMpirunWithinSlurmIsTheLauncher() {
    Map<String, String> both = new HashMap<>(SRUN);
    both.putAll(Map.of("PMI_SIZE", "32", "PMI_RANK", "21", "MPI_LOCALRANKID", "3"));
    Launcher launcher = Launcher.of(both).orElseThrow();
    assertEquals(
        List.of(32, 21, 3),
        List.of(launcher.size(both), launcher.rank(both), launcher.rankOnNode(both)));
    assertEquals(List.of(Family.MPICH), launcher.families(both));
  }

  @Test
  void aLibraryThatIsNotThereIsNamedWithTheRemedy() {
    Map<String, String> named = Map.of(Library.VARIABLE, "no-such-folder/libmpi.so");
    String message =
        assertThrows(IllegalStateException.class, () -> Library.load(named)).getMessage();
    assertTrue(message.contains("no-such-folder/libmpi.so"), message);
    assertTrue(message.contains("set AXLAT_MPI_LIBRARY"), message);
  }
}
