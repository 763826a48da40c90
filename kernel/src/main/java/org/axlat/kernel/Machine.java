package org.axlat.kernel;

import java.util.Optional;
import org.axlat.kernel.internal.compiler.Jit;
import org.axlat.kernel.internal.lattice.Simd;

/** What the kernel finds on this processor and JVM. */
public final class Machine {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  private Machine() {}

  /**
   * Loads the Vector API into a JVM that exports {@code java.base/jdk.internal.module}, before any
   * other use of the kernel. Naming it in --add-modules instead prints a warning at every start,
   * and costs the JVM its archived module graph.
   */
  public static void loadVectorApi() {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot load the Vector API; use the axlat script, or --add-modules=" + VECTOR_MODULE, e);
    }
  }

  /** Returns the width of the vectors in use. */
  public static int vectorBits() {
    return Simd.REALS.vectorBitSize();
  }

  /** Returns why the stencils will run far below their usual speed here, if they will. */
  public static Optional<String> slowPathReason() {
    if (vectorBits() < 128) {
      return Optional.of("the JVM finds no vector unit, or runs without its optimising compiler");
    }
    if (Jit.flagIs("UseFMA", "false")) {
      return Optional.of("the processor has no fused multiply-add, so the JVM emulates it");
    }
    if (!Jit.hasC2()) {
      return Optional.of("the JVM runs without C2, the compiler that emits vector instructions");
    }
    return Optional.empty();
  }
}
