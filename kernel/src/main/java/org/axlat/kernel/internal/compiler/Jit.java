package org.axlat.kernel.internal.compiler;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** What the JVM tells of its compilers and their work. */
public final class Jit {
  private Jit() {}

  /** Returns false also on a JVM that has no such flag. */
  public static boolean flagIs(String name, String value) {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && jvm.getVMOption(name).getValue().equals(value);
    } catch (IllegalArgumentException notHotSpot) {
      return false;
    }
  }

  /** Returns whether C2, the compiler that emits vector instructions, is in use. */
  public static boolean hasC2() {
    return !flagIs("UseCompiler", "false") && flagIs("TieredStopAtLevel", "4");
  }

  /** Returns whether C1 profiles a method however busy C2 is, as scripts/jvm.options asks. */
  static boolean alwaysProfiles() {
    return flagIs("Tier3DelayOn", "9999");
  }

  /** Returns this thread's bytes on the heap so far, or −1 if the JVM does not count them. */
  static long allocatedBytes() {
    return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
            && threads.isThreadAllocatedMemorySupported()
        ? threads.getCurrentThreadAllocatedBytes()
        : -1;
  }
}
