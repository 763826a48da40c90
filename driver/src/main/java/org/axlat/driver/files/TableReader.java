package org.axlat.driver.files;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.OutOfMemoryException;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.validate.ValidateVectorBufferVisitor;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Version;
import org.axlat.driver.console.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads an Arrow file or stream batch by batch, compressed or not. Whatever is wrong with the file
 * comes out as a {@link BadInputException} that names it.
 */
public final class TableReader implements AutoCloseable {
  private final Path path;
  private final FileChannel channel;
  private final BufferAllocator allocator;
  private final ArrowInput reader;
  private final VectorSchemaRoot batch;
  private final Selection selection;
  private final int[] positions;
  private final List<Column> columns;
  private final Map<String, String> metadata;
  private final @Nullable String storedChecksum;
  private final Checksum checksum;

  private TableReader(Path path, FileChannel channel, Predicate<Field> loaded) throws IOException {
    this.path = path;
    this.channel = channel;
    allocator = new RootAllocator();
    ArrowLayout layout = ArrowLayout.read(path, channel);
    selection = new Selection(layout.schema(), loaded);
    reader = new ArrowInput(channel, layout, selection, allocator);
    batch = reader.getVectorSchemaRoot();
    positions = selection.positions();
    columns = selection.whole().getFields().stream().map(Column::of).toList();
    metadata = Map.copyOf(selection.whole().getCustomMetadata());
    storedChecksum = layout.footerMetadata().get(Format.CHECKSUM_KEY);
    checksum = new Checksum(selection.whole());
    requireKnownFormat();
  }

  /** Opens a file and reads its schema. Columns of {@link Column.Type#OTHER} are never loaded. */
  public static TableReader open(Path path) {
    return open(path, field -> Column.of(field).type() != Column.Type.OTHER);
  }

  /** Opens a file to read every column, or refuses it for one whose type it cannot read. */
  public static TableReader openWhole(Path path) {
    TableReader table = open(path, Cells::isReadable);
    for (Field field : table.selection.whole().getFields()) {
      if (!Cells.isReadable(field)) {
        table.close();
        throw new BadInputException(
            path
                + " has a column "
                + Words.excerpt(String.valueOf(field.getName()))
                + " of the type "
                + Cells.typeName(field)
                + ", which axlat cannot print; drop or convert it, or read the file with pyarrow");
      }
    }
    return table;
  }

  private static TableReader open(Path path, Predicate<Field> loaded) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a folder, pipe or device, but must be an Arrow file");
    }
    try {
      FileChannel channel = FileChannel.open(path);
      try {
        return guarded(path, () -> new TableReader(path, channel, loaded));
      } catch (BadInputException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path + ": " + Words.reason(e), e);
    }
  }

  private void requireKnownFormat() {
    String format = metadata.getOrDefault(Format.FORMAT_KEY, "1");
    if (!format.matches("[1-9]\\d{0,17}")) {
      throw new DamagedFileException(
          path + " is damaged: its axlat.format is \"" + Words.excerpt(format) + "\"");
    } else if (Long.parseLong(format) > Format.VERSION) {
      throw new BadInputException(
          path
              + " has the newer format version "
              + format
              + ", but axlat "
              + Version.NUMBER
              + " reads up to version "
              + Format.VERSION
              + "; use a newer axlat");
    }
  }

  /** Returns the version of our format; 1 for a file that names none. */
  public int format() {
    return Integer.parseInt(metadata.getOrDefault(Format.FORMAT_KEY, "1"));
  }

  public Path path() {
    return path;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Returns the position of a column, or −1. */
  public int indexOf(String name) {
    return columns.stream().map(Column::name).toList().indexOf(name);
  }

  /** Returns the schema's metadata. */
  public Map<String, String> metadata() {
    return metadata;
  }

  /** Returns the rows in all, from the batches' headers alone. A stream does not say. */
  public OptionalLong totalRows() {
    return guarded(path, reader::countRows);
  }

  /** Moves to the next batch, and returns whether there is one. */
  public boolean nextBatch() {
    return guarded(
        path,
        () -> {
          if (!reader.loadNextBatch()) {
            return false;
          }
          batch.getFieldVectors().forEach(this::validate);
          if (hasChecksum()) {
            checksum.add(batch);
          }
          return true;
        });
  }

  private void validate(FieldVector vector) {
    if (vector.getValueCount() != rows()) {
      throw new IllegalArgumentException("the columns of a batch differ in length");
    }
    // Arrow has no check for views. Reading them is bounds-checked all the same.
    if (!Cells.isView(vector.getField().getType())) {
      vector.accept(new ValidateVectorBufferVisitor(), null);
    }
  }

  /** Returns the rows in this batch. */
  public int rows() {
    return batch.getRowCount();
  }

  /** Returns the first row of this batch at which a column is null, or −1. */
  public int firstNull(int column) {
    FieldVector vector = batch.getVector(positions[column]);
    return guarded(
        path,
        () -> {
          int row = vector.getNullCount() == 0 ? rows() : 0;
          while (row < rows() && !vector.isNull(row)) {
            row++;
          }
          return row < rows() ? row : -1;
        });
  }

  /** Copies {@code count} values of a numeric column without nulls, from a row of this batch on. */
  public void copyNumbers(int column, int firstRow, double[] values, int count) {
    FieldVector vector = batch.getVector(positions[column]);
    if (vector instanceof Float8Vector) {
      vector
          .getDataBuffer()
          .nioBuffer((long) firstRow * Double.BYTES, count * Double.BYTES)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asDoubleBuffer()
          .get(values, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      values[i] =
          vector instanceof FloatingPointVector reals
              ? reals.getValueAsDouble(firstRow + i)
              : ((Number) Objects.requireNonNull(value(column, firstRow + i))).doubleValue();
    }
  }

  /** Returns one value of this batch: a Number, a Boolean, a String for all else, or null. */
  public @Nullable Object value(int column, int row) {
    FieldVector vector = batch.getVector(positions[column]);
    try {
      return Cells.value(vector, row, reader);
    } catch (RuntimeException | OutOfMemoryError | AssertionError e) {
      throw damaged(path, e);
    }
  }

  /**
   * Returns whether the file carries our checksum, as it does until another program rewrites it.
   */
  public boolean hasChecksum() {
    return storedChecksum != null;
  }

  /** After the last batch, returns whether the file carries a checksum that its values match. */
  public boolean matchesChecksum() {
    return checksum.value().equals(storedChecksum);
  }

  /** After the last batch, refuses a file whose values contradict the checksum that it carries. */
  public void requireUndamaged() {
    if (hasChecksum() && !matchesChecksum()) {
      throw new DamagedFileException(path + " is damaged: its checksum does not match");
    }
  }

  /** Arrow trusts its input, so a damaged file can make it throw almost anything. */
  private static <T> T guarded(Path path, Callable<T> reading) {
    try {
      return reading.call();
    } catch (BadInputException e) {
      throw e;
    } catch (OutOfMemoryException | OutOfMemoryError e) {
      throw new DamagedFileException(
          path + " is damaged, or has a batch too large for memory; write it in smaller batches",
          e);
    } catch (Exception | StackOverflowError | AssertionError e) {
      throw damaged(path, e);
    }
  }

  private static DamagedFileException damaged(Path path, Throwable cause) {
    return new DamagedFileException(
        path + " is cut short or damaged, so Arrow cannot read it; copy or write it again", cause);
  }

  @Override
  public void close() {
    try (allocator;
        channel) {
      reader.close();
    } catch (IOException | IllegalStateException _) {
      // After a damaged batch Arrow complains of buffers that it lost itself. No data are at stake.
    }
  }
}
