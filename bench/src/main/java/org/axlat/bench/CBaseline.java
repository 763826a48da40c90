package org.axlat.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The program of baseline.c, compiled for one size and number of threads. */
record CBaseline(Path binary, double seconds) {
  /** gcc comes last: its code is much slower than clang's, and so flatters us. */
  private static final List<String> COMPILERS = List.of("clang-19", "clang", "gcc");

  /** Returns $CC, or the best compiler on the PATH. */
  static Optional<String> compiler() {
    return Optional.ofNullable(System.getenv("CC"))
        .or(() -> COMPILERS.stream().filter(CBaseline::isOnPath).findFirst());
  }

  private static boolean isOnPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  static CBaseline compile(Path checkout, Path folder, int size, int threads, double seconds)
      throws IOException, InterruptedException {
    String advice = "install clang with OpenMP (Debian: clang-19 libomp-19-dev), or set CC";
    String compiler = compiler().orElseThrow(() -> new Unavailable("no C compiler: " + advice));
    if (size % threads != 0) {
      throw new Unavailable("the C baseline needs a number of threads that divides " + size);
    }
    Path binary = folder.resolve("baseline-" + size + "-" + threads);
    String flags =
        "-O3 -march=native -mtune=generic -fno-strict-aliasing -ffp-contract=fast -fopenmp";
    Stream<String> files =
        Stream.of(checkout.resolve("bench/src/main/c/baseline.c") + "", "-o", binary + "", "-lm");
    String[] head = (compiler + " " + flags + " -DN=" + size + " -DTHREADS=" + threads).split(" ");
    if (Programs.start(Stream.concat(Arrays.stream(head), files).toList()).waitFor() != 0) {
      throw new Unavailable(compiler + " could not compile the baseline: " + advice);
    }
    return new CBaseline(binary, seconds);
  }

  /** The Higgs + chemical-potential step. The program fails if it breaks Gauss's law. */
  Contender step() {
    return contender("C step", "step");
  }

  /** Reading and writing 6 or 10 fields once: the limit for one pass over memory. */
  Contender stream(int fields) {
    return contender("streaming " + fields + " fields", "stream" + fields);
  }

  private Contender contender(String name, String work) {
    return new Contender(
        name, () -> Programs.number(List.of(binary.toString(), work, Double.toString(seconds))));
  }
}
