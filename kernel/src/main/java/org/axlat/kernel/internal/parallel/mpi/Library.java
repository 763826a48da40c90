package org.axlat.kernel.internal.parallel.mpi;

import static org.axlat.kernel.internal.parallel.mpi.CFunction.INT;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.POINTER;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A loaded MPI library of a known family. It is never unloaded. */
final class Library {
  static final String VARIABLE = "AXLAT_MPI_LIBRARY";

  private static final String REMEDY =
      "Load the module of the MPI that starts the ranks, so that LD_LIBRARY_PATH holds its lib"
          + " folder, or set "
          + VARIABLE
          + " to the path of its libmpi.so";

  /** RTLD_LAZY | RTLD_GLOBAL: the plug-ins of some builds expect the library's symbols. */
  private static final int OPEN_FLAGS =
      System.getProperty("os.name", "").startsWith("Mac") ? 0x9 : 0x101;

  /** The larger of the two families' MPI_MAX_LIBRARY_VERSION_STRING. */
  private static final int TEXT_BYTES = 8192;

  private static final CFunction OPEN = CFunction.ofLibc("dlopen", POINTER, POINTER, INT);
  private static final CFunction FIND = CFunction.ofLibc("dlsym", POINTER, POINTER, POINTER);
  private static final CFunction LAST_ERROR = CFunction.ofLibc("dlerror", POINTER);

  private final String file;
  private final long library;
  private final String version;
  private final Family family;

  private Library(String file, long library) {
    this.file = file;
    this.library = library;
    version = askVersion();
    if (find(Family.Handle.COMM_WORLD.symbol) != 0) {
      family = Family.OPEN_MPI;
    } else if (find("MPIR_Dup_fn") != 0) {
      // MPICH's mpi.h names this function, so all that keep its interface export it.
      family = Family.MPICH;
    } else {
      throw new IllegalStateException(
          "%s is %s, which is neither Open MPI nor of the MPICH family; use one of those"
              .formatted(file, version));
    }
  }

  /** Loads the library that the environment names, or else the first that suits the launcher. */
  static Library load(Map<String, String> environment) {
    List<Family> wanted =
        Launcher.of(environment)
            .map(launcher -> launcher.families(environment))
            .orElse(List.of(Family.values()));
    String named = environment.getOrDefault(VARIABLE, "");
    Library library =
        openFirst(
            named.isEmpty()
                ? wanted.stream().flatMap(family -> family.libraries.stream()).toList()
                : List.of(named));
    if (!wanted.contains(library.family)) {
      throw library.mismatch("the ranks were started by " + wanted.getFirst().title);
    }
    return library;
  }

  private static Library openFirst(List<String> files) {
    List<String> reasons = new ArrayList<>();
    for (String file : files) {
      try (Arena arena = Arena.ofConfined()) {
        long library = OPEN.callWith(arena.allocateFrom(file).address(), OPEN_FLAGS);
        if (library != 0) {
          return new Library(file, library);
        }
        String reason = CFunction.text(LAST_ERROR.callWith());
        // Of several guesses, only one that is there and does not load has a reason worth telling.
        boolean absent = reason.startsWith(file + ": cannot open shared object file");
        reasons.add(reason.isEmpty() || (absent && files.size() > 1) ? file : reason);
      }
    }
    throw new IllegalStateException(
        "no MPI library could be loaded (tried " + String.join(", ", reasons) + "). " + REMEDY);
  }

  IllegalStateException mismatch(String evidence) {
    return new IllegalStateException(
        "the MPI library does not match the launcher: %s is %s, but %s. %s"
            .formatted(file, version, evidence, REMEDY));
  }

  private String askVersion() {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment text = arena.allocate(TEXT_BYTES);
      function("MPI_Get_library_version", POINTER, POINTER)
          .callWith(text.address(), arena.allocate(INT).address());
      return Stream.of(text.getString(0).split("[,\n]"))
          .findFirst()
          .orElse("")
          .replace("Version:", "")
          .replaceAll("\\s+", " ")
          .strip();
    }
  }

  Family family() {
    return family;
  }

  /** Returns its name and version, such as "Open MPI v4.1.4". */
  String version() {
    return version;
  }

  CFunction function(String name, MemoryLayout... arguments) {
    return new CFunction(name, MemorySegment.ofAddress(require(name)), INT, arguments);
  }

  long handle(Family.Handle handle) {
    return family == Family.OPEN_MPI ? require(handle.symbol) : handle.number;
  }

  /** Throws unless a function returned MPI_SUCCESS. */
  void check(CFunction function, long code) {
    if (code != 0) {
      try (Arena arena = Arena.ofConfined()) {
        MemorySegment text = arena.allocate(TEXT_BYTES);
        function("MPI_Error_string", INT, POINTER, POINTER)
            .callWith(code, text.address(), arena.allocate(INT).address());
        String reason = function.name() + " failed: " + text.getString(0).replaceAll("\\s+", " ");
        throw new UncheckedIOException(reason, new IOException(reason));
      }
    }
  }

  private long require(String symbol) {
    long address = find(symbol);
    if (address == 0) {
      throw new IllegalStateException(
          file + " is no library of MPI 3 or later: it lacks " + symbol + ". " + REMEDY);
    }
    return address;
  }

  private long find(String symbol) {
    try (Arena arena = Arena.ofConfined()) {
      return FIND.callWith(library, arena.allocateFrom(symbol).address());
    }
  }
}
