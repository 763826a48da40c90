package org.axlat.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.axlat.kernel.internal.stencil.Simd;

/** What the kernel finds on this processor and JVM. */
public final class Machine {
  private Machine() {}

  /** Returns the width of the vectors in use. */
  public static int vectorBits() {
    return Simd.REALS.vectorBitSize();
  }

  /** Returns why the stencils will run far below their usual speed here, if they will. */
  public static Optional<String> slowPathReason() {
    if (vectorBits() < 128) {
      return Optional.of("the JVM finds no vector unit, or runs without its optimising compiler");
    }
    if (flagIs("UseFMA", "false")) {
      return Optional.of("the processor has no fused multiply-add, so the JVM emulates it");
    }
    if (flagIs("UseCompiler", "false") || !flagIs("TieredStopAtLevel", "4")) {
      return Optional.of("the JVM runs without C2, the compiler that emits vector instructions");
    }
    return Optional.empty();
  }

  private static boolean flagIs(String name, String value) {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && jvm.getVMOption(name).getValue().equals(value);
    } catch (IllegalArgumentException notHotSpot) {
      return false;
    }
  }
}
