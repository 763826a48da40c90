package org.axlat.driver.files;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float2Vector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.axlat.driver.console.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a value of each Arrow type means. Arrow's own getObject gives the bare storage of many: a
 * signed number for an unsigned one, a count of days for a date, an index for a category.
 */
final class Cells {
  private Cells() {}

  /** Returns whether {@link #value} knows the meaning of a column. */
  static boolean isReadable(Field field) {
    return !isExtension(field)
        && switch (field.getType()) {
          case ArrowType.Null _,
              ArrowType.Bool _,
              ArrowType.Int _,
              ArrowType.FloatingPoint _,
              ArrowType.Utf8 _,
              ArrowType.LargeUtf8 _,
              ArrowType.Utf8View _,
              ArrowType.Binary _,
              ArrowType.LargeBinary _,
              ArrowType.BinaryView _,
              ArrowType.FixedSizeBinary _,
              ArrowType.Date _,
              ArrowType.Time _,
              ArrowType.Timestamp _,
              ArrowType.Duration _,
              ArrowType.Decimal _ ->
              true;
          default -> field.getDictionary() == null && suitsJson(field);
        };
  }

  /** Arrow writes nested values as JSON, which is right only for these types within. */
  private static boolean suitsJson(Field field) {
    List<Field> children = field.getChildren();
    return !isExtension(field)
        && field.getDictionary() == null
        && switch (field.getType()) {
          case ArrowType.Bool _, ArrowType.Utf8 _, ArrowType.LargeUtf8 _ -> true;
          case ArrowType.Int whole -> whole.getIsSigned();
          case ArrowType.FloatingPoint real -> real.getPrecision() != FloatingPointPrecision.HALF;
          case ArrowType.List _,
              ArrowType.LargeList _,
              ArrowType.FixedSizeList _,
              ArrowType.Map _,
              ArrowType.Struct _ ->
              children.stream().allMatch(Cells::suitsJson)
                  && children.stream().map(Field::getName).distinct().count() == children.size();
          default -> false;
        };
  }

  private static boolean isExtension(Field field) {
    return field.getMetadata().containsKey(ArrowType.ExtensionType.EXTENSION_METADATA_KEY_NAME);
  }

  static boolean isView(ArrowType type) {
    return type instanceof ArrowType.Utf8View || type instanceof ArrowType.BinaryView;
  }

  /** Returns a column's type, for a message. */
  static String typeName(Field field) {
    String extension = field.getMetadata().get(ArrowType.ExtensionType.EXTENSION_METADATA_KEY_NAME);
    List<String> within = field.getChildren().stream().map(Cells::typeName).toList();
    return Words.excerpt(
        extension != null
            ? extension
            : field.getType() + (within.isEmpty() ? "" : " of " + within));
  }

  /** Returns a Number, a Boolean, a String for all else, or null. */
  static @Nullable Object value(FieldVector vector, int row, DictionaryProvider dictionaries) {
    if (vector.isNull(row)) {
      return null;
    }
    DictionaryEncoding encoding = vector.getField().getDictionary();
    if (encoding != null) {
      FieldVector entries = dictionaries.lookup(encoding.getId()).getVector();
      long index = ((BaseIntVector) vector).getValueAsLong(row);
      if (index < 0 || index >= entries.getValueCount()) {
        throw new IllegalArgumentException("an index lies outside its dictionary");
      }
      return value(entries, (int) index, dictionaries);
    }
    return switch (vector.getField().getType()) {
      case ArrowType.Int whole -> whole(whole, ((BaseIntVector) vector).getValueAsLong(row));
      case ArrowType.Date date ->
          (date.getUnit() == DateUnit.DAY
                  ? LocalDate.ofEpochDay(ticks(vector, row))
                  : LocalDate.ofInstant(Instant.ofEpochMilli(ticks(vector, row)), ZoneOffset.UTC))
              .toString();
      case ArrowType.Time time ->
          LocalTime.MIDNIGHT.plus(span(vector, row, time.getUnit())).toString();
      case ArrowType.Timestamp stamp -> {
        Instant instant = Instant.EPOCH.plus(span(vector, row, stamp.getUnit()));
        boolean local = stamp.getTimezone() == null || stamp.getTimezone().isEmpty();
        yield (local ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC) : instant).toString();
      }
      case ArrowType.Duration duration -> span(vector, row, duration.getUnit()).toString();
      default ->
          vector instanceof Float2Vector halves
              ? (Object) Float.float16ToFloat(halves.get(row))
              : plain(vector.getObject(row));
    };
  }

  private static Number whole(ArrowType.Int type, long bits) {
    if (bits < 0 && !type.getIsSigned()) {
      return new BigInteger(Long.toUnsignedString(bits));
    }
    return bits;
  }

  private static Object plain(Object value) {
    return switch (value) {
      case Number _, Boolean _ -> value;
      case byte[] bytes -> "0x" + HexFormat.of().formatHex(bytes);
      default -> value.toString();
    };
  }

  private static long ticks(FieldVector vector, int row) {
    long width = ((BaseFixedWidthVector) vector).getTypeWidth();
    return width == Integer.BYTES
        ? vector.getDataBuffer().getInt(row * width)
        : vector.getDataBuffer().getLong(row * width);
  }

  private static Duration span(FieldVector vector, int row, TimeUnit unit) {
    return Duration.of(
        ticks(vector, row),
        switch (unit) {
          case SECOND -> ChronoUnit.SECONDS;
          case MILLISECOND -> ChronoUnit.MILLIS;
          case MICROSECOND -> ChronoUnit.MICROS;
          case NANOSECOND -> ChronoUnit.NANOS;
        });
  }
}
