package org.axlat.driver.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.types.pojo.Schema;
import org.axlat.driver.console.Version;
import org.jspecify.annotations.Nullable;

/**
 * Writes an uncompressed Arrow file in small batches, with our format, version and checksum. The
 * file appears at {@link #commit}; closing without it leaves the folder as it was.
 */
public final class TableWriter implements AutoCloseable {
  /** The most rows in a batch: few enough that a batch of a state stays in cache. */
  public static final int BATCH_ROWS = 1 << 14;

  private final Path path;
  private final AtomicFile file;
  private final BufferAllocator allocator;
  private final VectorSchemaRoot batch;
  private final Checksum checksum;
  private final Map<String, String> footer = new HashMap<>();
  private final ArrowFileWriter writer;
  private int pendingRows;

  /**
   * Adds {@code metadata} to the schema's own; give the configuration as {@link Format#CONFIG_KEY}.
   */
  public TableWriter(Path path, List<Column> columns, Map<String, String> metadata) {
    Schema schema = schema(columns, metadata);
    this.path = path;
    try {
      file = new AtomicFile(path);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
    allocator = new RootAllocator();
    batch = VectorSchemaRoot.create(schema, allocator);
    checksum = new Checksum(schema);
    writer = new ArrowFileWriter(batch, null, file.channel(), footer);
  }

  /** Loads Arrow's classes on another thread, so that the first file does not wait for them. */
  public static void prepare() {
    Thread.ofPlatform().daemon().name("axlat-arrow").start(TableWriter::writeNowhere);
  }

  private static void writeNowhere() {
    Schema schema = schema(List.of(Column.integer("i", ""), Column.real("x", "")), Map.of());
    try (BufferAllocator allocator = new RootAllocator();
        VectorSchemaRoot batch = VectorSchemaRoot.create(schema, allocator);
        ArrowFileWriter writer =
            new ArrowFileWriter(
                batch, null, Channels.newChannel(OutputStream.nullOutputStream()))) {
      writer.writeBatch();
    } catch (IOException | RuntimeException | LinkageError _) {
      // The first real file meets the same trouble, and reports it.
    }
  }

  private static Schema schema(List<Column> columns, Map<String, String> metadata) {
    Map<String, String> all = new TreeMap<>(metadata);
    all.put(Format.FORMAT_KEY, Integer.toString(Format.VERSION));
    all.put(Format.VERSION_KEY, Version.NUMBER);
    return new Schema(columns.stream().map(Column::toField).toList(), all);
  }

  /** Adds a row: a Number, String or Boolean for each column. */
  public void addRow(Object... values) {
    if (values.length != batch.getFieldVectors().size()) {
      throw new IllegalArgumentException(values.length + " values for " + batch.getSchema());
    }
    for (int column = 0; column < values.length; column++) {
      Object value = values[column];
      switch (batch.getVector(column)) {
        case Float8Vector reals -> reals.setSafe(pendingRows, ((Number) value).doubleValue());
        case BigIntVector integers -> integers.setSafe(pendingRows, ((Number) value).longValue());
        case BitVector flags -> flags.setSafe(pendingRows, (Boolean) value ? 1 : 0);
        case FieldVector texts ->
            ((VarCharVector) texts).setSafe(pendingRows, value.toString().getBytes(UTF_8));
      }
    }
    if (++pendingRows == BATCH_ROWS) {
      writePendingRows();
    }
  }

  /**
   * Returns the memory of a Float64 or Int64 column for the next batch, to be filled before {@link
   * #writeBatch}. This is the fast way; do not mix it with {@link #addRow}.
   */
  public ByteBuffer columnBytes(int column, int rows) {
    BaseFixedWidthVector vector = (BaseFixedWidthVector) batch.getVector(column);
    if (vector.getValueCapacity() < rows) {
      vector.allocateNew(rows);
      vector.getValidityBuffer().setOne(0L, vector.getValidityBuffer().capacity());
    }
    return vector.getDataBuffer().nioBuffer(0, rows * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes the first {@code rows} values of each column. */
  public void writeBatch(int rows) {
    batch.setRowCount(rows);
    checksum.add(batch);
    try {
      writer.writeBatch();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }

  private void writePendingRows() {
    if (pendingRows > 0) {
      writeBatch(pendingRows);
      batch.clear();
      pendingRows = 0;
    }
  }

  /** Syncs the file and gives it its name. */
  public void commit() {
    commit(null);
  }

  /** The same, but the file that it replaces lives on as {@code backup}, unless that is null. */
  public void commit(@Nullable Path backup) {
    writePendingRows();
    footer.put(Format.CHECKSUM_KEY, checksum.value());
    try {
      writer.end();
      file.sync();
      if (backup != null) {
        file.keepTargetAs(backup);
      }
      file.commit();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }

  @Override
  public void close() {
    try (allocator;
        batch) {
      file.close();
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }
}
