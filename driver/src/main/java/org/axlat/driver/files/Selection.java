package org.axlat.driver.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.TypeLayout;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/**
 * The columns of a file that are loaded. The others are cut out of each batch before Arrow sees
 * them, since its Java library cannot load every type that the format has.
 */
final class Selection {
  private final Predicate<Field> wanted;
  private final Schema whole;

  Selection(Schema whole, Predicate<Field> wanted) {
    this.whole = whole;
    this.wanted = wanted;
  }

  /** Returns the schema of the loaded columns. */
  Schema schema() {
    return new Schema(whole.getFields().stream().filter(wanted).toList());
  }

  Schema whole() {
    return whole;
  }

  /** Returns for each column of the file its position among the loaded, or −1. */
  int[] positions() {
    int[] positions = new int[whole.getFields().size()];
    int loaded = 0;
    for (int column = 0; column < positions.length; column++) {
      positions[column] = wanted.test(whole.getFields().get(column)) ? loaded++ : -1;
    }
    return positions;
  }

  /** Returns the loaded columns' part of a batch, and closes the batch. */
  ArrowRecordBatch narrow(ArrowRecordBatch batch) {
    try (batch) {
      Cut cut = new Cut(batch);
      for (Field field : whole.getFields()) {
        cut.pass(field, wanted.test(field));
      }
      return cut.result();
    }
  }

  /** A walk through a batch's nodes and buffers, which follow the schema depth first. */
  private static final class Cut {
    private static final int DICTIONARY_BUFFERS = 2;

    private final ArrowRecordBatch batch;
    private final List<ArrowFieldNode> nodes = new ArrayList<>();
    private final List<ArrowBuf> buffers = new ArrayList<>();
    private final List<Long> viewBuffers = new ArrayList<>();
    private int node;
    private int buffer;
    private int view;

    Cut(ArrowRecordBatch batch) {
      this.batch = batch;
    }

    void pass(Field field, boolean keep) {
      boolean encoded = field.getDictionary() != null;
      ArrowType type =
          field.getType() instanceof ArrowType.ExtensionType extension
              ? extension.storageType()
              : field.getType();
      int count = encoded ? DICTIONARY_BUFFERS : TypeLayout.getTypeBufferCount(type);
      if (!encoded && Cells.isView(type)) {
        long more = batch.getVariadicBufferCounts().get(view++);
        count = Math.toIntExact(count + more);
        if (keep) {
          viewBuffers.add(more);
        }
      }
      if (keep) {
        nodes.add(batch.getNodes().get(node));
        buffers.addAll(batch.getBuffers().subList(buffer, buffer + count));
      }
      node++;
      buffer += count;
      if (!encoded) {
        field.getChildren().forEach(child -> pass(child, keep));
      }
    }

    ArrowRecordBatch result() {
      if (node != batch.getNodes().size() || buffer != batch.getBuffers().size()) {
        throw new IllegalArgumentException("a batch does not fit the schema");
      }
      return new ArrowRecordBatch(
          batch.getLength(),
          nodes,
          buffers,
          batch.getBodyCompression(),
          viewBuffers,
          /* alignBuffers= */ true);
    }
  }
}
