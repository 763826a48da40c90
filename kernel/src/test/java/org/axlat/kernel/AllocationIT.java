package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

class AllocationIT {
  @Test
  void noOtherKindOfTheoryAllocatesEither() throws Exception {
    AllocationTest.assertWarm(
        ChildJvm.LAUNCHER_FLAGS, EnumSet.complementOf(EnumSet.copyOf(AllocationTest.QUICK)));
  }

  /** A user of the library need not know them. */
  @Test
  void withoutTheLaunchersFlagsTheLoopsAreCompiledToo() throws Exception {
    assertEquals("compiled", ChildJvm.output(AllocationIT.class.getName()));
  }

  public static void main(String[] args) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Lattice lattice = Lattice.cube(32, 1);
    try (Simulation simulation = Setup.HIGGS_MU.random(lattice, 1)) {
      for (int step = 0; step < 100; step++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        simulation.advance(1);
        if (threads.getCurrentThreadAllocatedBytes() - before < lattice.sites()) {
          System.out.println("compiled");
          return;
        }
      }
    }
  }
}
