package org.axlat.driver.results;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.files.TableWriter;
import org.jspecify.annotations.Nullable;

/**
 * A numeric table that grows during a run, with the step in its first column.
 *
 * <p>An Arrow file cannot be read until its footer is written, so it is never appended to. Rows
 * gather in one batch, full batches go to a scratch file, and {@link #publish} replaces the Arrow
 * file whole. The batches do not depend on when that happens.
 */
final class RowLog implements AutoCloseable {
  private static final int BATCH_ROWS = 1 << 12;
  private static final int COLUMN_BYTES = BATCH_ROWS * Long.BYTES;

  private final Path path;
  private final List<Column> columns;
  private final Map<String, ToDoubleFunction<double[]>> migrations = new HashMap<>();
  private final Map<String, String> ownMetadata = new HashMap<>();

  /** Column after column, as Arrow holds them. */
  private final ByteBuffer batch;

  private @Nullable FileChannel scratch;
  private long rows;
  private long lastStep = -1;
  private long rowsBeforeLastStep;
  private boolean published;

  RowLog(Path path, List<Column> columns) {
    this.path = path;
    this.columns = columns;
    batch = ByteBuffer.allocate(columns.size() * COLUMN_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  Path path() {
    return path;
  }

  /** Adds a row. Steps and counts are below 2^53, so a double holds them exactly. */
  void add(double[] row) {
    if ((long) row[0] != lastStep) {
      lastStep = (long) row[0];
      rowsBeforeLastStep = rows;
    }
    int offset = (int) (rows % BATCH_ROWS) * Long.BYTES;
    for (int column = 0; column < row.length; column++, offset += COLUMN_BYTES) {
      if (columns.get(column).type() == Column.Type.INTEGER) {
        batch.putLong(offset, (long) row[column]);
      } else {
        batch.putDouble(offset, row[column]);
      }
    }
    if ((rows + 1) % BATCH_ROWS == 0) {
      spill();
    }
    rows++;
    published = false;
  }

  /** Returns how many rows come before a step, which no row so far is later than. */
  long rowsBefore(long step) {
    return step == lastStep ? rowsBeforeLastStep : rows;
  }

  boolean isEmpty() {
    return rows == 0;
  }

  boolean endsAt(long step) {
    return lastStep == step;
  }

  /** Adds metadata that only this table carries. */
  void annotate(Map<String, String> metadata) {
    ownMetadata.putAll(metadata);
  }

  /** Says how a column that format 1 lacks follows from the columns before it in a row. */
  void migrate(String column, ToDoubleFunction<double[]> value) {
    migrations.put(column, value);
  }

  /** Hands over each row of a saved table of this kind, in an array that it then reuses. */
  void forEachRowOf(TableReader table, Consumer<double[]> action) {
    int[] positions = columns.stream().mapToInt(c -> table.indexOf(c.name())).toArray();
    double[] row = new double[positions.length];
    while (table.nextBatch()) {
      for (int index = 0; index < table.rows(); index++) {
        for (int column = 0; column < row.length; column++) {
          String name = columns.get(column).name();
          ToDoubleFunction<double[]> migration = migrations.get(name);
          if (positions[column] >= 0
              && table.value(positions[column], index) instanceof Number number) {
            row[column] = number.doubleValue();
          } else if (migration != null && table.format() == 1) {
            row[column] = migration.applyAsDouble(row);
          } else {
            throw new DamagedFileException(path + " is damaged: it lacks values of " + name);
          }
        }
        action.accept(row);
      }
    }
    table.requireUndamaged();
  }

  /** Replaces the Arrow file with one that holds every row so far, unless it already does. */
  void publish(Map<String, String> metadata) {
    if (published) {
      return;
    }
    Map<String, String> all = new HashMap<>(metadata);
    all.putAll(ownMetadata);
    try (TableWriter table = new TableWriter(path, columns, all)) {
      for (long first = 0; first < rows; first += BATCH_ROWS) {
        int count = (int) Math.min(BATCH_ROWS, rows - first);
        for (int column = 0; column < columns.size(); column++) {
          ByteBuffer bytes = table.columnBytes(column, count);
          if (count == BATCH_ROWS) {
            readSpilled(first * Long.BYTES * columns.size() + (long) column * COLUMN_BYTES, bytes);
          } else {
            bytes.put(batch.slice(column * COLUMN_BYTES, count * Long.BYTES));
          }
        }
        table.writeBatch(count);
      }
      table.commit();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
    published = true;
  }

  private void spill() {
    try {
      for (ByteBuffer bytes = batch.duplicate(); bytes.hasRemaining(); ) {
        scratch().write(bytes);
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }

  private void readSpilled(long position, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      if (scratch().read(bytes, position + bytes.position()) < 0) {
        throw new EOFException("its scratch file was cut short");
      }
    }
  }

  private FileChannel scratch() throws IOException {
    if (scratch == null) {
      scratch =
          FileChannel.open(AtomicFile.partialName(path), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }
    return scratch;
  }

  @Override
  public void close() {
    try {
      if (scratch != null) {
        scratch.close();
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }
}
