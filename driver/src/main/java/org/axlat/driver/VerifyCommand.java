package org.axlat.driver;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;
import org.axlat.driver.verify.CheckTable;
import org.axlat.driver.verify.Findings;
import org.axlat.driver.verify.TopicName;
import org.axlat.verification.Suite;
import org.axlat.verification.Topic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = {
      "Hold the kernel to its equations on this machine, or check one saved state.",
      "Exits with 1 if a check fails. See docs/checks.md."
    },
    footer = {
      "",
      "Examples:",
      "  axlat verify --out runs/checks",
      "  axlat verify --state runs/chiral/state.arrow"
    })
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write DIR/checks.arrow, with a row for each check and case.")
  private @Nullable Path folder;

  @Option(
      names = "--state",
      paramLabel = "FILE",
      description = "Check a state that a run saved, and name the worst site.")
  private @Nullable Path state;

  @Option(
      names = "--only",
      paramLabel = "TOPIC",
      split = ",",
      converter = TopicName.class,
      completionCandidates = TopicName.class,
      description = "Run only these parts of the suite: ${COMPLETION-CANDIDATES}.")
  private List<Topic> only = new ArrayList<>();

  @Option(
      names = "--thorough",
      description = "Try many more combinations of model and box, which takes longer.")
  private boolean thorough;

  @Option(names = "--all", description = "Print every case, not only the worst of each check.")
  private boolean all;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Override
  public Integer call() {
    Messages messages = new Messages(spec.commandLine().getErr(), quiet);
    if (state != null && (thorough || !only.isEmpty())) {
      throw new BadInputException(
          "--only and --thorough choose from the suite, which --state does not run");
    }
    if (folder != null) {
      requireWritable(folder);
    }
    Findings findings = state == null ? ofSuite(messages) : Findings.ofState(state, messages);
    if (folder != null) {
      findings.write(folder.resolve("checks.arrow"));
    }
    print(new CheckTable(findings, all).lines());
    return findings.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Findings ofSuite(Messages messages) {
    return Findings.ofSuite(
        thorough ? Suite.thorough() : new Suite(),
        only.isEmpty() ? EnumSet.allOf(Topic.class) : EnumSet.copyOf(only),
        messages);
  }

  private void print(List<String> lines) {
    try {
      PrintWriter out = spec.commandLine().getOut();
      lines.forEach(out::println);
      out.flush();
    } catch (StandardOutput.ClosedException _) {
      // A reader that leaves early, as head does, must not turn a failure into a success.
    }
  }

  private static void requireWritable(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException("--out: cannot make " + folder + ": " + Words.reason(e), e);
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("--out: cannot write in " + folder + ": permission denied");
    }
  }
}
