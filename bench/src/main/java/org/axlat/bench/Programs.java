package org.axlat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** Runs other programs, with their messages passed on to ours. */
final class Programs {
  private Programs() {}

  static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
  }

  /** Waits for the process to succeed, and returns what it printed. */
  static String finish(Process process, String name) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(name + " ended with status " + process.exitValue());
    }
    return output;
  }

  /** Runs a command that prints one number. */
  static double number(List<String> command) throws IOException, InterruptedException {
    String name = String.join(" ", command);
    String output = finish(start(command), name).strip();
    try {
      return Double.parseDouble(output);
    } catch (NumberFormatException e) {
      throw new IOException(name + " printed \"" + output + "\" and not one number", e);
    }
  }
}
