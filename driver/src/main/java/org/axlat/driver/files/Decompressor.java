package org.axlat.driver.files;

import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.AbstractCompressionCodec;
import org.apache.arrow.vector.compression.CompressionCodec;
import org.apache.arrow.vector.compression.CompressionUtil;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;

/** Reads Arrow's LZ4 and ZSTD buffers without JNI. */
final class Decompressor extends AbstractCompressionCodec {
  static final CompressionCodec.Factory FACTORY =
      new CompressionCodec.Factory() {
        @Override
        public CompressionCodec createCodec(CodecType type) {
          return type == CodecType.NO_COMPRESSION
              ? NoCompressionCodec.INSTANCE
              : new Decompressor(type);
        }

        @Override
        public CompressionCodec createCodec(CodecType type, int level) {
          return createCodec(type);
        }
      };

  private static final int PIECE_BYTES = 1 << 16;

  // A ZSTD frame's header, after its four magic bytes (RFC 8878).
  private static final int DESCRIPTOR_BYTE = 4;
  private static final int SINGLE_SEGMENT = 1 << 5;
  private static final int WINDOW_BYTE = 5;
  private static final byte WINDOW_OF_8_MB = 13 << 3;

  private final CodecType type;

  private Decompressor(CodecType type) {
    this.type = type;
  }

  @Override
  protected ArrowBuf doDecompress(BufferAllocator allocator, ArrowBuf compressed) {
    long length = readUncompressedLength(compressed);
    long prefix = CompressionUtil.SIZE_OF_UNCOMPRESSED_LENGTH;
    byte[] bytes = new byte[Math.toIntExact(compressed.writerIndex() - prefix)];
    compressed.getBytes(prefix, bytes);
    ArrowBuf plain = allocator.buffer(length);
    try {
      if (type == CodecType.ZSTD && length <= Integer.MAX_VALUE) {
        decodeAtOnce(bytes, plain, (int) length);
      } else {
        decodeInPieces(bytes, plain, length);
      }
      return plain;
    } catch (IOException e) {
      plain.close();
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The library's stream copies its window at every block, which takes quadratic time at the
   * highest levels, where the window is the whole buffer.
   */
  private static void decodeAtOnce(byte[] frame, ArrowBuf plain, int length) throws IOException {
    // The library refuses a window over 8 MB, though with all the output at hand it needs none.
    if ((frame[DESCRIPTOR_BYTE] & SINGLE_SEGMENT) == 0) {
      frame[WINDOW_BYTE] = WINDOW_OF_8_MB;
    }
    ByteBuffer output = plain.nioBuffer(0, length);
    new ZstdDecompressor().decompress(ByteBuffer.wrap(frame), output);
    if (output.hasRemaining()) {
      throw new EOFException("a compressed buffer ends early");
    }
    plain.writerIndex(length);
  }

  private void decodeInPieces(byte[] bytes, ArrowBuf plain, long length) throws IOException {
    try (InputStream in = decoder(new ByteArrayInputStream(bytes))) {
      byte[] piece = new byte[PIECE_BYTES];
      while (plain.writerIndex() < length) {
        int wanted = (int) Math.min(piece.length, length - plain.writerIndex());
        if (in.readNBytes(piece, 0, wanted) < wanted) {
          throw new EOFException("a compressed buffer ends early");
        }
        plain.writeBytes(piece, 0, wanted);
      }
    }
  }

  private InputStream decoder(InputStream in) throws IOException {
    return type == CodecType.ZSTD
        ? new ZstdInputStream(in)
        : new FramedLZ4CompressorInputStream(in);
  }

  @Override
  protected ArrowBuf doCompress(BufferAllocator allocator, ArrowBuf plain) {
    throw new UnsupportedOperationException("our files are uncompressed");
  }

  @Override
  public CodecType getCodecType() {
    return type;
  }
}
