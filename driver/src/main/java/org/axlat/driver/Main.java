package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.Job;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.StopSignal;
import org.axlat.driver.console.Version;
import org.axlat.driver.console.Words;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Machine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The axlat program: its commands, and how their errors become a message and an exit status. */
@Command(
    name = "axlat",
    description = "Evolves U(1) lattice gauge fields with an exactly topological axion coupling.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.VersionLine.class,
    subcommands = {
      InitCommand.class,
      RunCommand.class,
      ResumeCommand.class,
      VerifyCommand.class,
      EnsembleCommand.class,
      ReportCommand.class,
      ExportCommand.class,
      BenchCommand.class,
      LoopsCommand.class,
      InfoCommand.class,
    },
    footer = {
      "",
      "Example:",
      "  axlat init chiral-instability",
      "  axlat run chiral-instability.toml --out runs/chiral"
    })
public final class Main {
  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  private boolean verbose;

  private final Crew crew;

  /** For picocli, which writes the shell's completion script from it. */
  Main() {
    this(Crew.alone());
  }

  private Main(Crew crew) {
    this.crew = crew;
  }

  Crew crew() {
    return crew;
  }

  public static void main(String[] args) {
    Machine.loadVectorApi();
    // No option is a date or an SQL type, and picocli would load their classes at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    PrintWriter out = new PrintWriter(new StandardOutput(), true, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    StopSignal.listen();
    StopSignal.exit(execute(out, err, args));
  }

  /** Runs one command line and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new Job(err, Main::describe).run(List.of(args), crew -> execute(crew, out, err, args));
  }

  /** The same on rank 0 of a job that has begun. */
  static int execute(Crew crew, PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main(crew);
    CommandLine commandLine =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, _) -> badUsage(e, err));
    try {
      if (args.length == 0) {
        commandLine.usage(err);
        return ExitCode.USAGE;
      }
      int status =
          commandLine.setExecutionExceptionHandler((e, _, _) -> main.report(e, err)).execute(args);
      out.flush();
      return status;
    } catch (RuntimeException | Error e) {
      return main.report(e, err);
    } finally {
      err.flush();
    }
  }

  private static int badUsage(ParameterException e, PrintWriter err) {
    err.println("axlat: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return ExitCode.USAGE;
  }

  private int report(Throwable error, PrintWriter err) {
    if (error instanceof StandardOutput.ClosedException) {
      return ExitCode.OK;
    }
    err.println("axlat: " + describe(error));
    if (verbose) {
      error.printStackTrace(err);
    }
    return error instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  static String describe(Throwable error) {
    return switch (error) {
      case BadInputException _, FailureException _, EvolutionException _ ->
          Objects.toString(error.getMessage());
      case UncheckedIOException e -> describe(Objects.requireNonNull(e.getCause()));
      case FileSystemException e -> e.getFile() + ": " + Words.reason(e);
      case IOException e -> Words.reason(e);
      case OutOfMemoryError e ->
          "out of memory (" + e.getMessage() + "); use a smaller lattice, or allow more memory";
      default -> "internal error: " + error + "; --verbose shows where";
    };
  }

  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"axlat " + Version.NUMBER};
    }
  }
}
