package org.axlat.driver.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Progress;
import org.axlat.driver.console.Version;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableWriter;
import org.axlat.driver.results.RunFolder;
import org.axlat.driver.state.SavedState;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.verification.Suite;
import org.axlat.verification.Topic;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.trial.Outline;

/**
 * The outcome of one verification.
 *
 * @param notes what a reader should know beside the table
 * @param metadata for checks.arrow
 */
public record Findings(List<Section> sections, List<String> notes, Map<String, String> metadata) {
  /** Checks under one heading. */
  public record Section(String title, List<Check> checks) {}

  private static final Claim CHECKSUM =
      new Claim("checksum", "the file is as it was saved", 0, true);

  private static final List<Column> COLUMNS =
      List.of(
          Column.text("check", "the name of the check"),
          Column.text("case", "the model, box and state"),
          Column.real("residual", "the miss, relative to the terms that cancel"),
          Column.real("tolerance", "the largest residual that passes"),
          Column.bool("passed", "whether residual <= tolerance; NaN fails"),
          Column.text("claim", "what the check says"),
          Column.text(
              "detail", "the worst site, the order of convergence or the size of an effect"));

  private static final int PERCENT = 100;

  /** Runs some parts of a suite. */
  public static Findings ofSuite(Suite suite, Set<Topic> topics, Messages messages) {
    List<Section> sections = new ArrayList<>();
    try (Progress progress = messages.progress("topic", 0, topics.size(), 0)) {
      suite
          .check(topics, progress::update)
          .forEach((topic, checks) -> sections.add(new Section(topic.title(), checks)));
    }
    return new Findings(sections, List.of(), Map.of());
  }

  /** Checks a saved state; a run's folder stands for its state.arrow. */
  public static Findings ofState(Path given, Messages messages) {
    Path file = Files.isDirectory(given) ? given.resolve(RunFolder.STATE) : given;
    try (SavedState saved = SavedState.open(file);
        Simulation simulation = saved.load(1);
        Progress progress = messages.progress("part", 0, PERCENT, 0)) {
      List<Check> checks =
          new ArrayList<>(
              Suite.checkState(simulation, share -> progress.update((long) (share * PERCENT))));
      String caseName = checks.getFirst().caseName();
      List<String> notes = new ArrayList<>();
      if (saved.hasChecksum()) {
        checks.add(new Check(CHECKSUM, caseName, saved.matchesChecksum() ? 0 : 1, ""));
      } else {
        notes.add("Another program rewrote this file, so it has no checksum to check.");
      }
      notes.addAll(notesOnTheStep(simulation));
      return new Findings(
          List.of(new Section(file + ": " + caseName, checks)),
          notes,
          Map.of(Format.CONFIG_KEY, saved.metadata().getOrDefault(Format.CONFIG_KEY, "")));
    }
  }

  private static List<String> notesOnTheStep(Simulation simulation) {
    if (!Outline.of(simulation).takesThePapersStep()) {
      return List.of(
          "In this step A(n - 1) is not A - dt E, so the checks that rest on that are left out.");
    }
    return simulation.theory().find(AxionField.class).stream()
        .flatMapToInt(axion -> axion.iterations().stream())
        .mapToObj(
            count ->
                "The run had axion.iterations = "
                    + count
                    + ". A truncated solve does not keep Gauss's law; leave the setting out for that.")
        .toList();
  }

  /** What the results hold for. */
  static String machine() {
    return "axlat %s, JDK %s, %s, %s-bit vectors"
        .formatted(
            Version.NUMBER, Runtime.version(), System.getProperty("os.arch"), Machine.vectorBits());
  }

  List<Check> checks() {
    return sections.stream().flatMap(section -> section.checks().stream()).toList();
  }

  public long failures() {
    return checks().stream().filter(check -> !check.passed()).count();
  }

  public void write(Path file) {
    Map<String, String> all = new HashMap<>(metadata);
    all.put("axlat.machine", machine());
    try (TableWriter table = new TableWriter(file, COLUMNS, all)) {
      for (Check check : checks()) {
        Claim claim = check.claim();
        table.addRow(
            claim.name(),
            check.caseName(),
            check.residual(),
            claim.tolerance(),
            check.passed(),
            claim.statement(),
            check.detail());
      }
      table.commit();
    }
  }
}
