package org.axlat.driver.files;

import java.util.Map;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/**
 * One column of a table.
 *
 * @param description what it is and when it lives; kept in the field's metadata
 */
public record Column(String name, Type type, String description) {
  private static final String DESCRIPTION = "description";

  /** What a column holds. We write the first four. */
  public enum Type {
    FLOAT64,
    INTEGER,
    TEXT,
    BOOLEAN,
    FLOAT32,
    OTHER
  }

  public static Column real(String name, String description) {
    return new Column(name, Type.FLOAT64, description);
  }

  public static Column integer(String name, String description) {
    return new Column(name, Type.INTEGER, description);
  }

  public static Column text(String name, String description) {
    return new Column(name, Type.TEXT, description);
  }

  public static Column bool(String name, String description) {
    return new Column(name, Type.BOOLEAN, description);
  }

  public boolean isNumeric() {
    return type == Type.FLOAT64 || type == Type.FLOAT32 || type == Type.INTEGER;
  }

  static Column of(Field field) {
    Type type =
        switch (field.getType()) {
          case ArrowType _ when field.getDictionary() != null -> Type.OTHER;
          case ArrowType.FloatingPoint real ->
              switch (real.getPrecision()) {
                case DOUBLE -> Type.FLOAT64;
                case SINGLE -> Type.FLOAT32;
                case HALF -> Type.OTHER;
              };
          case ArrowType.Int _ -> Type.INTEGER;
          case ArrowType.Utf8 _, ArrowType.LargeUtf8 _ -> Type.TEXT;
          case ArrowType.Bool _ -> Type.BOOLEAN;
          default -> Type.OTHER;
        };
    return new Column(
        String.valueOf(field.getName()), type, field.getMetadata().getOrDefault(DESCRIPTION, ""));
  }

  Field toField() {
    ArrowType arrowType =
        switch (type) {
          case FLOAT64 -> new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);
          case INTEGER -> new ArrowType.Int(Long.SIZE, true);
          case TEXT -> ArrowType.Utf8.INSTANCE;
          case BOOLEAN -> ArrowType.Bool.INSTANCE;
          case FLOAT32, OTHER -> throw new IllegalArgumentException("we write no " + type);
        };
    return new Field(
        name, new FieldType(true, arrowType, null, Map.of(DESCRIPTION, description)), null);
  }
}
