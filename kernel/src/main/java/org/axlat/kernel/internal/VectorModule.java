package org.axlat.kernel.internal;

/**
 * Loads the Vector API into a running JVM. Naming it in --add-modules would print a warning at
 * every start, and cost the JVM its archived module graph.
 */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Must come before any use of the kernel. */
  public static void load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot load the Vector API; use the axlat script, or --add-modules=" + NAME, e);
    }
  }
}
