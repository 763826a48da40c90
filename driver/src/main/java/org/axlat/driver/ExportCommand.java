package org.axlat.driver;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.results.RunFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Print an Arrow file as text. Numbers read back with the same bits.",
    footer = {"", "Example:", "  axlat export runs/chiral/series.arrow > series.csv"})
final class ExportCommand implements Runnable {
  enum TextFormat {
    CSV(','),
    TSV('\t');

    private final char separator;

    TextFormat(char separator) {
      this.separator = separator;
    }
  }

  /** What a spreadsheet would take for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A series, spectra, state or other Arrow file.")
  private Path file;

  @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default) or tsv.")
  private TextFormat format = TextFormat.CSV;

  @Override
  public void run() {
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          file + " is a folder; name a file in it, such as " + file.resolve(RunFolder.SERIES));
    }
    PrintWriter out = spec.commandLine().getOut();
    try (TableReader table = TableReader.openWhole(file)) {
      List<Column> columns = table.columns();
      StringBuilder line = new StringBuilder();
      columns.forEach(column -> addCell(line, column.name()));
      endLine(line, out);
      while (table.nextBatch()) {
        for (int row = 0; row < table.rows(); row++) {
          for (int column = 0; column < columns.size(); column++) {
            addCell(line, table.value(column, row));
          }
          endLine(line, out);
        }
      }
      out.flush();
      table.requireUndamaged();
    }
  }

  private void addCell(StringBuilder line, @Nullable Object value) {
    switch (value) {
      case null -> {}
      case String text -> line.append(escaped(text));
      default -> line.append(value);
    }
    line.append(format.separator);
  }

  private String escaped(String text) {
    boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    String inert = formula ? "'" + text : text;
    boolean plain = inert.chars().noneMatch(c -> c == format.separator || c == '"' || c < ' ');
    return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  private static void endLine(StringBuilder line, PrintWriter out) {
    line.setLength(Math.max(line.length() - 1, 0));
    out.append(line.append('\n'));
    line.setLength(0);
  }
}
