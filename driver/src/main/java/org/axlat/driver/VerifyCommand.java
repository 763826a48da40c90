package org.axlat.driver;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;
import org.axlat.driver.verify.CheckTable;
import org.axlat.driver.verify.Findings;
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

  @Option(names = "--all", description = "Print every case, not only the worst of each check.")
  private boolean all;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Override
  public Integer call() {
    Messages messages = new Messages(spec.commandLine().getErr(), quiet);
    if (folder != null) {
      requireWritable(folder);
    }
    Findings findings =
        state == null ? Findings.ofSuite(messages) : Findings.ofState(state, messages);
    if (folder != null) {
      findings.write(folder.resolve("checks.arrow"));
    }
    print(new CheckTable(findings, all).lines());
    return findings.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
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
