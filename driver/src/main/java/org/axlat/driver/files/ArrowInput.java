package org.axlat.driver.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.MessageSerializer;

/** Picks Arrow's reader for a file by its first bytes. */
final class ArrowInput {
  private static final String FILE_MAGIC = "ARROW1";
  private static final String STREAM_MAGIC = "\u00ff\u00ff\u00ff\u00ff";

  /** More than LZ4 or ZSTD can pack into a byte. */
  private static final long MOST_ROWS_PER_BYTE = 1 << 13;

  private ArrowInput() {}

  static ArrowReader open(Path path, FileChannel channel, BufferAllocator allocator)
      throws IOException {
    String head = text(channel, 0);
    if (head.startsWith(STREAM_MAGIC)) {
      return new ArrowStreamReader(channel, allocator, Decompressor.FACTORY) {
        @Override
        protected void loadRecordBatch(ArrowRecordBatch batch) {
          super.loadRecordBatch(plausible(batch));
        }

        @Override
        protected void loadDictionary(ArrowDictionaryBatch batch) {
          skip(batch);
        }
      };
    } else if (head.isEmpty()) {
      throw new DamagedFileException(path + " is empty, but must be an Arrow file");
    } else if (!FILE_MAGIC.startsWith(head)) {
      throw new DamagedFileException(
          path
              + " is not an Arrow file"
              + lookalike(head)
              + "; write one with pyarrow.feather.write_feather or pandas' to_feather");
    } else if (!text(channel, Math.max(channel.size() - FILE_MAGIC.length(), 1))
        .equals(FILE_MAGIC)) {
      throw new DamagedFileException(
          path + " is cut short: the Arrow footer is missing; copy or write it again");
    }
    return new ArrowFileReader(channel, allocator, Decompressor.FACTORY) {
      @Override
      protected void loadRecordBatch(ArrowRecordBatch batch) {
        super.loadRecordBatch(plausible(batch));
      }

      @Override
      protected void loadDictionary(ArrowDictionaryBatch batch) {
        skip(batch);
      }
    };
  }

  static long countRows(ArrowFileReader reader, FileChannel channel) throws IOException {
    long rows = 0;
    for (ArrowBlock block : reader.getRecordBlocks()) {
      ReadChannel header = new ReadChannel(channel.position(block.getOffset()));
      Message message = MessageSerializer.readMessage(header).getMessage();
      rows += ((RecordBatch) message.header(new RecordBatch())).length();
    }
    return rows;
  }

  /**
   * We never decode a dictionary, and one with a wrong length would keep Arrow busy for minutes.
   */
  private static void skip(ArrowDictionaryBatch batch) {
    batch.close();
  }

  /** Arrow believes a batch's lengths, and would fill gigabytes with zeros to match a wrong one. */
  private static ArrowRecordBatch plausible(ArrowRecordBatch batch) {
    boolean plain = batch.getBodyCompression().getCodec() == NoCompressionCodec.COMPRESSION_TYPE;
    long mostRows = batch.computeBodyLength() * (plain ? Byte.SIZE : MOST_ROWS_PER_BYTE);
    List<ArrowFieldNode> nodes = batch.getNodes();
    boolean sound =
        batch.getLength() >= 0
            && batch.getLength() <= mostRows
            && (nodes.isEmpty() || nodes.getFirst().getLength() == batch.getLength())
            && nodes.stream().allMatch(node -> node.getLength() <= mostRows);
    if (!sound) {
      batch.close();
      throw new IllegalArgumentException("a batch's lengths contradict each other");
    }
    return batch;
  }

  private static String lookalike(String head) {
    if (head.startsWith("PAR1")) {
      return " but Parquet";
    } else if (head.startsWith("FEA1")) {
      return " but Feather version 1";
    } else if (head.endsWith("NUMPY")) {
      return " but a numpy array";
    }
    return "";
  }

  private static String text(FileChannel channel, long position) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(FILE_MAGIC.length());
    int count = Math.max(channel.read(bytes, position), 0);
    return new String(bytes.array(), 0, count, ISO_8859_1);
  }
}
