package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.Job;

/** Many commands with --mpi in one job, since starting the ranks costs more than a small run. */
final class MpiScript {
  private static final String COMMANDS = "commands";

  private final Path folder;
  private final List<String> lines = new ArrayList<>();

  MpiScript(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "script");
  }

  void add(Object... arguments) {
    lines.add(String.join("\t", Axlat.words(arguments)));
  }

  /** Returns what came of each command. */
  List<Axlat> run(List<String> launcher) throws Exception {
    Files.write(folder.resolve(COMMANDS), lines);
    Axlat job = MpiJob.run(launcher, folder, MpiScript.class, folder).succeeds();
    assertEquals(0, MpiJob.spoken(job).size(), job.err());
    List<Axlat> results = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = Files.readString(folder.resolve("result-" + i)).split("\0", -1);
      results.add(new Axlat(Integer.parseInt(parts[0]), parts[1], parts[2]));
    }
    return results;
  }

  public static void main(String[] args) {
    Job job = new Job(new PrintWriter(System.err, true, UTF_8), Main::describe);
    System.exit(job.run(List.of(Job.FLAG), crew -> runAll(crew, Path.of(args[0]))));
  }

  private static int runAll(Crew crew, Path folder) {
    try {
      List<String> commands = Files.readAllLines(folder.resolve(COMMANDS));
      for (int i = 0; i < commands.size(); i++) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = (commands.get(i) + "\t" + Job.FLAG).split("\t", -1);
        int status = Main.execute(crew, new PrintWriter(out), new PrintWriter(err), words);
        Files.writeString(folder.resolve("result-" + i), status + "\0" + out + "\0" + err);
      }
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
