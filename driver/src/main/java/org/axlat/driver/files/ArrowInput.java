package org.axlat.driver.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.OptionalLong;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.MessageChannelReader;
import org.apache.arrow.vector.ipc.message.MessageResult;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Loads the selected columns of an Arrow file or stream, batch by batch. */
final class ArrowInput extends ArrowReader {
  /** The most that LZ4 or ZSTD can pack into a byte. */
  private static final long MOST_ROWS_PER_BYTE = 1 << 15;

  /** Columns of the null type take no bytes at all. */
  private static final long ROWS_WITHOUT_BYTES = 1 << 20;

  private final FileChannel channel;
  private final @Nullable Footer footer;
  private final Selection selection;
  private final MessageChannelReader messages;
  private int blocksRead;

  /** The channel stands where {@link ArrowLayout#read} left it. */
  ArrowInput(
      FileChannel channel, ArrowLayout layout, Selection selection, BufferAllocator allocator) {
    super(allocator, Decompressor.FACTORY);
    this.channel = channel;
    this.selection = selection;
    footer = layout.footer();
    messages = new MessageChannelReader(new ReadChannel(channel), allocator);
  }

  @Override
  protected Schema readSchema() {
    return selection.schema();
  }

  @Override
  public boolean loadNextBatch() throws IOException {
    prepareLoadNextBatch();
    for (MessageResult next = nextMessage(); next != null; next = nextMessage()) {
      Message message = next.getMessage();
      ArrowBuf body = next.getBodyBuffer() == null ? allocator.getEmpty() : next.getBodyBuffer();
      switch (message.headerType()) {
        case MessageHeader.RecordBatch -> {
          ArrowRecordBatch batch = MessageSerializer.deserializeRecordBatch(message, body);
          loadRecordBatch(plausible(selection.narrow(batch)));
          return true;
        }
        case MessageHeader.DictionaryBatch ->
            loadIfUsed(MessageSerializer.deserializeDictionaryBatch(message, body));
        default -> throw new IOException("a message is no batch");
      }
    }
    return false;
  }

  /** A file lists its blocks in the footer; all its dictionaries hold from the first batch on. */
  private @Nullable MessageResult nextMessage() throws IOException {
    if (footer == null) {
      return messages.readNext();
    }
    int block = blocksRead++;
    int batch = block - footer.dictionariesLength();
    if (batch >= footer.recordBatchesLength()) {
      return null;
    }
    channel.position(
        (batch < 0 ? footer.dictionaries(block) : footer.recordBatches(batch)).offset());
    MessageResult message = messages.readNext();
    if (message == null) {
      throw new EOFException("a block is missing");
    }
    return message;
  }

  private void loadIfUsed(ArrowDictionaryBatch batch) {
    if (dictionaries.containsKey(batch.getDictionaryId())) {
      var _ = plausible(batch.getDictionary());
      loadDictionary(batch);
    } else {
      batch.close();
    }
  }

  OptionalLong countRows() throws IOException {
    if (footer == null) {
      return OptionalLong.empty();
    }
    long rows = 0;
    for (int batch = 0; batch < footer.recordBatchesLength(); batch++) {
      ReadChannel header = new ReadChannel(channel.position(footer.recordBatches(batch).offset()));
      Message message = MessageSerializer.readMessage(header).getMessage();
      rows += ((RecordBatch) message.header(new RecordBatch())).length();
    }
    return OptionalLong.of(rows);
  }

  /** Arrow believes a batch's lengths, and would fill gigabytes with zeros to match a wrong one. */
  private static ArrowRecordBatch plausible(ArrowRecordBatch batch) {
    boolean plain = batch.getBodyCompression().getCodec() == NoCompressionCodec.COMPRESSION_TYPE;
    long mostRows =
        ROWS_WITHOUT_BYTES + batch.computeBodyLength() * (plain ? Byte.SIZE : MOST_ROWS_PER_BYTE);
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

  @Override
  public long bytesRead() {
    return messages.bytesRead();
  }

  @Override
  protected void closeReadSource() throws IOException {
    messages.close();
  }
}
