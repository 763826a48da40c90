package org.axlat.driver.report.plot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes indexed-colour PNG. ImageIO would load AWT, which headless JDK packages may lack. */
final class Png {
  private static final byte BITS_PER_PIXEL = 8;
  private static final byte INDEXED_COLOUR = 3;
  private static final int UNFILTERED = 0;

  private Png() {}

  /** Encodes rows of unsigned shades, from the top down. */
  static byte[] encode(byte[][] rows, Palette palette) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes("\211PNG\r\n\032\n".getBytes(ISO_8859_1));
    ByteBuffer header = ByteBuffer.allocate(13).putInt(rows[0].length).putInt(rows.length);
    chunk(png, "IHDR", header.put(BITS_PER_PIXEL).put(INDEXED_COLOUR).array());
    ByteBuffer colours = ByteBuffer.allocate(3 * 256);
    for (int shade = 0; shade < 256; shade++) {
      int rgb = palette.rgb(shade / 255.0);
      colours.put((byte) (rgb >> 16)).putShort((short) rgb);
    }
    chunk(png, "PLTE", colours.array());
    chunk(png, "IDAT", deflated(rows));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static byte[] deflated(byte[][] rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(bytes)) {
      for (byte[] row : rows) {
        deflater.write(UNFILTERED);
        deflater.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, data.length + 4);
    png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
