package org.axlat.kernel.internal.parallel.mpi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.INT;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Map;

/**
 * Keeps the JVM's signal handlers while MPI starts. Compiled Java code raises SIGSEGV on purpose,
 * for null checks and safepoints, and a transport that catches it to print a backtrace kills the
 * process. The known ones are told not to; whatever another installs is undone.
 */
final class SignalGuard implements AutoCloseable {
  private static final Map<String, String> HANDS_OFF =
      Map.of(
          "UCX_ERROR_SIGNALS", "",
          "UCX_DEBUG_SIGNO", "0", // By default SIGHUP, which should stop a run.
          "OMPI_MCA_opal_signal", "",
          "IPATH_NO_BACKTRACE", "1",
          "HFI_NO_BACKTRACE", "1");

  private static final int SIGNALS = 32;

  /** Room for a struct sigaction, which starts with its handler; that is 0 if none is set. */
  private static final int ACTION_BYTES = 256;

  private final Arena arena = Arena.ofConfined();
  private final MemorySegment actions = arena.allocate(SIGNALS * ACTION_BYTES, Long.BYTES);
  private final CFunction sigaction = CFunction.ofLibc("sigaction", INT, INT, POINTER, POINTER);

  SignalGuard() {
    CFunction setenv = CFunction.ofLibc("setenv", INT, POINTER, POINTER, INT);
    HANDS_OFF.forEach(
        (name, value) ->
            setenv.callWith(
                arena.allocateFrom(name).address(), arena.allocateFrom(value).address(), 1));
    for (int signal = 1; signal < SIGNALS; signal++) {
      sigaction.callWith(signal, 0, action(signal).address());
    }
  }

  /** Puts back the handlers that were set when this was made. */
  void restore() {
    for (int signal = 1; signal < SIGNALS; signal++) {
      if (action(signal).get(JAVA_LONG, 0) != 0) {
        sigaction.callWith(signal, action(signal).address(), 0);
      }
    }
  }

  private MemorySegment action(int signal) {
    return actions.asSlice((long) signal * ACTION_BYTES);
  }

  @Override
  public void close() {
    restore();
    arena.close();
  }
}
