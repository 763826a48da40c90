package org.axlat.driver.state;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.files.TableWriter;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Theory;
import org.jspecify.annotations.Nullable;

/** Moves fields between a simulation and a table with one row per site, a batch at a time. */
public final class SiteFile {
  private SiteFile() {}

  public static List<String> fieldsOf(Theory theory) {
    return theory.fields().stream().map(Quantity::name).toList();
  }

  /** Returns the column of a field or derived field, if the theory has one of that name. */
  public static Optional<Column> column(Theory theory, String name) {
    return Stream.concat(theory.fields().stream(), theory.derivedFields().stream())
        .filter(field -> field.name().equals(name))
        .map(field -> Column.real(name, field.description()))
        .findFirst();
  }

  /** The file that it replaces lives on as {@code backup}, unless that is null. */
  public static void write(
      Path path,
      SharedSimulation simulation,
      List<String> names,
      Map<String, String> metadata,
      @Nullable Path backup) {
    Map<String, String> all = new HashMap<>(metadata);
    all.putAll(StateMetadata.of(simulation));
    List<Column> columns =
        names.stream().map(name -> column(simulation.theory(), name).orElseThrow()).toList();
    long sites = simulation.lattice().sites();
    double[] piece = new double[TableWriter.BATCH_ROWS];
    try (TableWriter table = new TableWriter(path, columns, all)) {
      for (long first = 0; first < sites; first += piece.length) {
        int count = (int) Math.min(piece.length, sites - first);
        for (int column = 0; column < names.size(); column++) {
          simulation.read(names.get(column), first, piece, count);
          table.columnBytes(column, count).asDoubleBuffer().put(piece, 0, count);
        }
        table.writeBatch(count);
      }
      table.commit(backup);
    }
  }

  /** Refuses a table whose schema shows that it is no state of this model on this lattice. */
  public static void requireSchema(TableReader table, Lattice lattice, List<String> needed) {
    List<String> missing = needed.stream().filter(name -> table.indexOf(name) < 0).toList();
    if (!missing.isEmpty()) {
      throw refusal(table, lacks(missing, needed));
    }
    for (String name : needed) {
      List<Column> named = table.columns().stream().filter(c -> c.name().equals(name)).toList();
      if (named.size() > 1) {
        throw refusal(table, "has " + named.size() + " columns named " + name + "; keep one");
      } else if (!named.getFirst().isNumeric()) {
        throw refusal(table, "has a column " + name + " of the wrong type; make it float64");
      }
    }
    String size = new StateMetadata(table).size().orElse(StateMetadata.sizeOf(lattice));
    if (!size.equals(StateMetadata.sizeOf(lattice))) {
      throw refusal(
          table,
          "has the wrong size: it was saved from a lattice of "
              + Words.excerpt(size)
              + ", but "
              + rowsNeeded(lattice)
              + ". A finer lattice can take it if size times dx is the same along each axis");
    }
  }

  public static String lacks(List<String> missing, List<String> needed) {
    return (missing.size() == 1 ? "lacks the column " : "lacks the columns ")
        + String.join(", ", missing)
        + "; this model needs "
        + String.join(", ", needed);
  }

  /** Reads some fields, from a table that {@link #requireSchema} has passed. */
  public static void read(
      TableReader table, SharedSimulation simulation, List<String> fields, boolean finiteOnly) {
    Lattice lattice = simulation.lattice();
    double[] piece = new double[TableWriter.BATCH_ROWS];
    long rows = 0;
    while (table.nextBatch()) {
      // Rows beyond the lattice are only counted, for the message.
      if (rows + table.rows() <= lattice.sites()) {
        for (String field : fields) {
          int column = table.indexOf(field);
          int firstNull = table.firstNull(column);
          if (firstNull >= 0) {
            throw badValue(
                table, "a null (as which pandas writes NaN)", field, rows + firstNull, lattice);
          }
          for (int row = 0; row < table.rows(); row += piece.length) {
            int count = Math.min(piece.length, table.rows() - row);
            table.copyNumbers(column, row, piece, count);
            int bad = finiteOnly ? firstNotFinite(piece, count) : -1;
            if (bad >= 0) {
              throw badValue(table, Double.toString(piece[bad]), field, rows + row + bad, lattice);
            }
            simulation.write(field, rows + row, piece, count);
          }
        }
      }
      rows += table.rows();
    }
    requireRows(table, rows, lattice);
  }

  public static void requireRows(TableReader table, long rows, Lattice lattice) {
    if (rows != lattice.sites()) {
      throw refusal(table, "has the wrong size: " + rows + " rows, but " + rowsNeeded(lattice));
    }
  }

  private static int firstNotFinite(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }

  private static String rowsNeeded(Lattice lattice) {
    return "lattice.size = "
        + StateMetadata.sizeOf(lattice)
        + " needs "
        + lattice.sites()
        + " rows, one per site";
  }

  private static DamagedFileException badValue(
      TableReader table, String value, String field, long row, Lattice lattice) {
    long line = row / lattice.nx();
    List<Long> site = List.of(row % lattice.nx(), line % lattice.ny(), line / lattice.ny());
    return refusal(
        table,
        "holds "
            + value
            + " in column "
            + field
            + " at row "
            + row
            + " (site "
            + site
            + "), but every value must be a finite number");
  }

  private static DamagedFileException refusal(TableReader table, String what) {
    return new DamagedFileException(table.path() + " " + what);
  }
}
