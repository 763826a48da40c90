package org.axlat.driver;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;
import org.axlat.driver.ensemble.Enrolment;
import org.axlat.driver.ensemble.Ensemble;
import org.axlat.driver.ensemble.FitFile;
import org.axlat.driver.ensemble.Member;
import org.axlat.driver.ensemble.Scheduler;
import org.axlat.driver.ensemble.Summary;
import org.axlat.driver.ensemble.SummaryFile;
import org.axlat.driver.files.TableWriter;
import org.axlat.driver.memory.Demand;
import org.axlat.driver.report.Report;
import org.axlat.kernel.statistics.FitOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "ensemble",
    description = {
      "Run a configuration with independent seeds, and fit Gamma_diff and Gamma_5.",
      "Run again, it goes on where it stopped; --members and the end may grow.",
      "The rates are printed even with --quiet."
    },
    footer = {
      "",
      "Example:",
      "  axlat ensemble examples/cs-diffusion.toml --members 16 --out runs/diffusion"
    })
final class EnsembleCommand implements Runnable {
  private static final String TIME = "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CONFIG", description = "The settings, with a random start.")
  private Path file;

  @Option(names = "--members", required = true, paramLabel = "N", description = "How many runs.")
  private int count;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The ensemble's folder. Many processes may share it.")
  private Path folder;

  @Option(
      names = "--member",
      paramLabel = "K",
      description = "Run only member K, from 0 to N-1. The last to finish writes the summary.")
  private @Nullable Integer only;

  @Option(
      names = "--burn-in",
      paramLabel = "T",
      description = "Leave the time before T out of the fits, whose t then counts from T.")
  private double burnIn;

  @Option(
      names = "--fit-window",
      paramLabel = "FROM:TO",
      description = "Fit these times or lags, rather than those that the data suggest.")
  private @Nullable String window;

  @Mixin private RunOptions options;

  @Override
  public void run() {
    requireSaneCounts();
    TableWriter.prepare();
    Ensemble ensemble = new Ensemble(folder, ConfigReader.read(file, options.assignments()));
    FitOptions fit = fitOptions();
    FitFile.requireWithinRun(fit, ensemble.config());
    Demand.of(ensemble.config(), options.threads()).require(Crew.alone(), ensemble.config());
    Enrolment.enrol(ensemble);
    FitFile.write(ensemble, fit);
    Messages messages = options.messages();
    PrintWriter err = spec.commandLine().getErr();
    Scheduler scheduler =
        new Scheduler(
            options.threads(), messages, err, member -> Report.writeOrWarn(member, messages));
    List<Member> members = IntStream.range(0, count).mapToObj(ensemble::member).toList();
    if (only == null) {
      scheduler.finishAll(members);
    } else {
      scheduler.finish(members.get(only));
      // Job arrays start in order, so the last members are the likeliest to be unfinished.
      if (!members.reversed().stream().allMatch(Member::isFinished)) {
        messages.note(
            "Member " + only + " is done; the summary follows when all " + count + " are");
        return;
      }
    }
    Summary summary =
        Summary.of(ensemble, ensemble.started().stream().filter(Member::isFinished).toList());
    SummaryFile.write(summary);
    Report.writeOrWarn(folder, messages);
    summary.health().warnings().forEach(messages::warn);
    summary.lines().forEach(spec.commandLine().getOut()::println);
  }

  private FitOptions fitOptions() {
    if (!(Double.isFinite(burnIn) && burnIn >= 0)) {
      throw new BadInputException("--burn-in is " + burnIn + ", but must be a time of 0 or more");
    }
    FitOptions fit = FitOptions.AUTOMATIC.withBurnIn(burnIn);
    if (window == null) {
      return fit;
    }
    String[] ends = window.split(":", -1);
    if (ends.length == 2 && ends[0].matches(TIME) && ends[1].matches(TIME)) {
      double from = Double.parseDouble(ends[0]);
      double to = Double.parseDouble(ends[1]);
      if (from < to && Double.isFinite(to)) {
        return fit.withWindow(from, to);
      }
    }
    throw new BadInputException(
        "--fit-window is \""
            + Words.excerpt(window)
            + "\", but must be two rising times of 0 or more, such as 128:512");
  }

  private void requireSaneCounts() {
    if (count < 1 || count > Ensemble.MOST_MEMBERS) {
      throw new BadInputException(
          "--members is " + count + ", but must be from 1 to " + Ensemble.MOST_MEMBERS);
    }
    if (only != null && (only < 0 || only >= count)) {
      throw new BadInputException(
          "--member is "
              + only
              + ", but with --members "
              + count
              + " it must be from 0 to "
              + (count - 1));
    }
  }
}
