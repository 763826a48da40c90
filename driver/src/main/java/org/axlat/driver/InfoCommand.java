package org.axlat.driver;

import java.io.PrintWriter;
import org.axlat.driver.console.Version;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Format;
import org.axlat.driver.memory.Memory;
import org.axlat.kernel.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "info",
    description = "Show the version, JDK, vector width, threads and memory.",
    footer = {"", "Example:", "  axlat info"})
final class InfoCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    int bits = Machine.vectorBits();
    out.println(
        "version       axlat " + Version.NUMBER + ", file format " + Format.VERSION + " and older");
    out.println("JDK           " + Runtime.version() + ", " + System.getProperty("java.vendor"));
    out.println(
        "system        " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    out.println("vector width  " + bits + " bits, " + bits / Double.SIZE + " doubles");
    out.println("threads       " + Runtime.getRuntime().availableProcessors());
    out.println(
        "memory        "
            + Words.bytes(Memory.available())
            + " available of "
            + Words.bytes(Memory.total()));
    Machine.slowPathReason().ifPresent(reason -> out.println("slow          " + reason));
  }
}
