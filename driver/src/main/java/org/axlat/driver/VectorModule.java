package org.axlat.driver;

/**
 * Loads the Vector API into a running JVM. Naming it in --add-modules would print a warning at
 * every start, and cost the JVM its archived module graph.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Must come before any use of the kernel. */
  static void load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException e) {
      System.err.println(
          "axlat: cannot load the Vector API; start with the axlat script, or give the JVM"
              + " --add-modules="
              + NAME);
      System.exit(1);
    }
  }
}
