package org.axlat.driver;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Write a commented example to start from, or list the examples.",
    footer = {"", "Examples:", "  axlat init", "  axlat init chiral-instability --out my.toml"})
final class InitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = Examples.class,
      description = "The example. Leave it out for a list.")
  private @Nullable String name;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Default: NAME.toml. A file that exists is never replaced.")
  private @Nullable Path file;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    List<String> names = Examples.names();
    if (name == null && file == null) {
      int width = names.stream().mapToInt(String::length).max().orElse(0) + 2;
      names.forEach(n -> out.println(n + " ".repeat(width - n.length()) + Examples.summary(n)));
      return;
    }
    String chosen = name == null ? "" : name.replaceFirst("\\.toml$", "");
    if (!names.contains(chosen)) {
      throw new BadInputException(
          (name == null ? "--out needs a NAME" : "there is no example " + Words.excerpt(chosen))
              + ("; choose from " + String.join(", ", names)));
    }
    Path target = file == null ? Path.of(chosen + Examples.SUFFIX) : file;
    try {
      Files.writeString(target, Examples.textAs(chosen, target), CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(
          target + " exists already, and is left as it is; choose another name with --out", e);
    } catch (IOException e) {
      throw new BadInputException("cannot write " + target + ": " + Words.reason(e), e);
    }
    out.println("Wrote " + target + "; its first lines say how to run it");
  }
}
