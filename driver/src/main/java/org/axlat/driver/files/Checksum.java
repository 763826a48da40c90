package org.axlat.driver.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** CRC-32C of a table's metadata, column names and values. It is part of the file format. */
final class Checksum {
  private final CRC32C crc = new CRC32C();

  Checksum(Schema schema) {
    for (Map.Entry<String, String> entry : new TreeMap<>(schema.getCustomMetadata()).entrySet()) {
      addText(entry.getKey());
      addText(entry.getValue());
    }
    for (Field field : schema.getFields()) {
      addText(String.valueOf(field.getName()));
    }
  }

  void add(VectorSchemaRoot batch) {
    int rows = batch.getRowCount();
    for (FieldVector vector : batch.getFieldVectors()) {
      if (vector instanceof Float8Vector || vector instanceof BigIntVector) {
        crc.update(vector.getDataBuffer().nioBuffer(0, Math.multiplyExact(rows, Long.BYTES)));
      } else {
        for (int row = 0; row < rows; row++) {
          addText(String.valueOf(vector.getObject(row)));
        }
      }
    }
  }

  String value() {
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private void addText(String text) {
    crc.update(text.getBytes(UTF_8));
    crc.update(0);
  }
}
