package org.axlat.driver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The launchers that the tests use, under Debian's names. All traffic stays on this machine. */
enum Mpi {
  OPEN_MPI("Open MPI", "mpirun.openmpi", "libmpi.so.40"),
  MPICH("MPICH", "mpirun.mpich", "libmpich.so.12");

  enum Transport {
    SHARED_MEMORY,
    LOOPBACK_TCP
  }

  final String title;
  private final String launcher;
  final String library;

  Mpi(String title, String launcher, String library) {
    this.title = title;
    this.launcher = launcher;
    this.library = library;
  }

  Mpi other() {
    return this == MPICH ? OPEN_MPI : MPICH;
  }

  /** Skips the test, and says so, unless this MPI is installed. CI allows no skipping. */
  void assumeInstalled() {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, launcher)));
    if (!installed && Boolean.getBoolean("axlat.test.requireMpi")) {
      throw new AssertionError(launcher + " is not installed");
    } else if (!installed) {
      System.err.println("Skipped a test of MPI: " + launcher + " is not installed");
    }
    assumeTrue(installed, launcher + " is not installed");
  }

  /** Returns the words that stand before a program. */
  List<String> command(int ranks, Transport transport) {
    assumeInstalled();
    boolean tcp = transport == Transport.LOOPBACK_TCP;
    String options =
        switch (this) {
          case OPEN_MPI ->
              "--allow-run-as-root --oversubscribe --bind-to none --mca mpi_yield_when_idle 0"
                  + " --mca oob_tcp_if_include lo --mca btl_tcp_if_include lo --mca pml ob1"
                  + (" --mca btl self," + (tcp ? "tcp" : "vader"));
          case MPICH ->
              "-launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -genv UCX_NET_DEVICES lo"
                  + (" -genv UCX_TLS self," + (tcp ? "tcp" : "sm"));
        };
    return Axlat.words(launcher, List.of(options.split(" ")), "-n", ranks);
  }
}
