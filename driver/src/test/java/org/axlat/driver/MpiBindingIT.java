package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.Mpi.Transport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the {@link BindingProbe} on each MPI. */
class MpiBindingIT {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void carriesMoreBytesThanAnIntCountsOverSharedMemory(Mpi mpi) throws Exception {
    probe(mpi, Transport.SHARED_MEMORY, (1L << 31) + 4096);
  }

  @ParameterizedTest
  @EnumSource
  void worksOverTcpOnTheLoopbackAddress(Mpi mpi) throws Exception {
    long bytes = 50_000_000;
    String said = probe(mpi, Transport.LOOPBACK_TCP, bytes);
    long counted = Long.parseLong(said.replaceAll("(?s).*loopback bytes: (\\d+).*", "$1"));
    assertTrue(counted >= bytes, "the message took another way: " + said);
  }

  private String probe(Mpi mpi, Transport transport, long bytes) throws Exception {
    // The probe needs C2, whose null checks raise signals.
    try (MpiJob job =
        MpiJob.startWith(List.of(), mpi.command(3, transport), folder, BindingProbe.class, bytes)) {
      return job.result().succeeds().says("passed on 3 ranks").err();
    }
  }
}
