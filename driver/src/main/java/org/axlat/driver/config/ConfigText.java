package org.axlat.driver.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;

/** Reads a configuration's text, however an editor saved it. */
final class ConfigText {
  private static final int MOST_BYTES = 1_000_000;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private ConfigText() {}

  static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot read the configuration: " + Words.reason(e), e);
    }
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(
          file + " is larger than 1 MB, but a configuration is a short TOML file of at most 1 MB");
    }
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + " holds binary data, but a configuration is TOML text");
    }
    return text.replace(BYTE_ORDER_MARK, "").replaceAll("\r+\n?", "\n");
  }

  static String decode(byte[] bytes) {
    Charset charset = wideCharset(bytes);
    if (!charset.equals(StandardCharsets.UTF_8)) {
      return new String(bytes, charset);
    }
    // Bytes that are not UTF-8 are taken as Latin-1 one by one, so an old comment does no harm.
    CharsetDecoder utf8 = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put((char) Byte.toUnsignedInt(in.get()));
    }
    return out.flip().toString();
  }

  /** TOML starts with a byte-order mark or an ASCII character, whose zero bytes tell the rest. */
  private static Charset wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int first = ByteBuffer.wrap(bytes).getInt();
    if (first >>> 16 == 0) {
      return StandardCharsets.UTF_32BE;
    } else if ((first & 0xFFFF) == 0) {
      return StandardCharsets.UTF_32LE;
    } else if (first >>> 16 == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    } else if (first >>> 16 == 0xFFFE || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
