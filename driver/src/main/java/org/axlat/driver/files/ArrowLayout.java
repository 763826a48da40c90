package org.axlat.driver.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Decimal;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.KeyValue;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.Type;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an Arrow file or stream says of itself. We read this ourselves, because Arrow's Java readers
 * ignore the byte order, and give up on a whole file for one column of a type that they lack.
 *
 * @param footer null for a stream, whose batches follow its schema
 */
record ArrowLayout(Schema schema, @Nullable Footer footer) {
  private static final String FILE_MAGIC = "ARROW1";
  private static final String STREAM_MAGIC = "\u00ff\u00ff\u00ff\u00ff";

  /** Leaves a stream's channel at its first batch. */
  static ArrowLayout read(Path path, FileChannel channel) throws IOException {
    String head = text(channel, 0);
    if (head.startsWith(STREAM_MAGIC)) {
      Message first = MessageSerializer.readMessage(new ReadChannel(channel)).getMessage();
      if (first.headerType() != MessageHeader.Schema) {
        throw new IOException("the stream begins with no schema");
      }
      var schema = new org.apache.arrow.flatbuf.Schema();
      first.header(schema);
      return new ArrowLayout(convert(path, schema), null);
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
    long end = channel.size() - FILE_MAGIC.length() - Integer.BYTES;
    int length = bytesBefore(channel, end + Integer.BYTES, Integer.BYTES).getInt();
    Footer footer = Footer.getRootAsFooter(bytesBefore(channel, end, length));
    return new ArrowLayout(convert(path, footer.schema()), footer);
  }

  Map<String, String> footerMetadata() {
    return footer == null
        ? Map.of()
        : metadata(footer.customMetadataLength(), footer::customMetadata);
  }

  private static Schema convert(Path path, org.apache.arrow.flatbuf.Schema schema) {
    if (schema.endianness() != Endianness.Little) {
      throw new DamagedFileException(
          path
              + " has the big-endian byte order, but axlat reads only little-endian files; read it"
              + " with pyarrow on a little-endian machine, and write it again");
    }
    return new Schema(
        convert(schema.fieldsLength(), schema::fields),
        metadata(schema.customMetadataLength(), schema::customMetadata));
  }

  private static List<Field> convert(int count, IntFunction<org.apache.arrow.flatbuf.Field> field) {
    return IntStream.range(0, count).mapToObj(field).map(ArrowLayout::convert).toList();
  }

  private static Field convert(org.apache.arrow.flatbuf.Field field) {
    try {
      return Field.convertField(field);
    } catch (IllegalArgumentException _) {
      return standIn(field);
    }
  }

  /** A decimal of 32 or 64 bits becomes an extension type with the same buffers, never loaded. */
  private static Field standIn(org.apache.arrow.flatbuf.Field field) {
    DictionaryEncoding encoding =
        field.dictionary() == null
            ? null
            : new DictionaryEncoding(field.dictionary().id(), false, null);
    if (field.typeType() != Type.Decimal) {
      FieldType type = new FieldType(true, ArrowType.getTypeForField(field), encoding);
      return new Field(field.name(), type, convert(field.childrenLength(), field::children));
    }
    int bits = ((Decimal) field.type(new Decimal())).bitWidth();
    Map<String, String> name =
        Map.of(ArrowType.ExtensionType.EXTENSION_METADATA_KEY_NAME, "Decimal" + bits);
    ArrowType storage = new ArrowType.FixedSizeBinary(bits / Byte.SIZE);
    return new Field(field.name(), new FieldType(true, storage, encoding, name), null);
  }

  private static Map<String, String> metadata(int count, IntFunction<KeyValue> entry) {
    Map<String, String> metadata = new HashMap<>();
    for (int index = 0; index < count; index++) {
      KeyValue pair = entry.apply(index);
      metadata.put(pair.key() == null ? "" : pair.key(), pair.value() == null ? "" : pair.value());
    }
    return metadata;
  }

  private static ByteBuffer bytesBefore(FileChannel channel, long end, int count)
      throws IOException {
    ReadChannel input = new ReadChannel(channel.position(end - count));
    ByteBuffer bytes = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
    input.readFully(bytes);
    return bytes.flip();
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
