package org.axlat.driver;

import java.util.ArrayList;
import java.util.List;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.console.Messages;
import org.axlat.driver.report.Report;
import org.axlat.driver.run.Outcome;
import org.axlat.driver.run.Runner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of the commands that evolve, as a picocli mixin. */
public final class RunOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--set",
      paramLabel = "TABLE.KEY=VALUE",
      description = "Override a setting; an empty value removes it. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private Threads threads;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only warnings and errors.")
  private boolean quiet;

  public List<String> assignments() {
    return assignments;
  }

  public int threads() {
    return threads.count();
  }

  public Messages messages() {
    return new Messages(spec.commandLine().getErr(), quiet);
  }

  Runner runner(Crew crew) {
    return new Runner(crew, threads.count(crew), messages(), /* warnsOfHealth= */ true);
  }

  /** What run and resume do once the last step is saved. */
  void finish(Outcome outcome) {
    Report.writeOrWarn(outcome.folder(), messages());
    if (!quiet) {
      outcome.summary().forEach(spec.commandLine().getOut()::println);
    }
  }
}
