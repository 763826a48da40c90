package org.axlat.driver.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Theory;

/** Orders as bytes: axlat's records and the values in them, exactly, each after a letter. */
final class Wire {
  private Wire() {}

  static byte[] encode(Order order) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(order, new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  static Order decode(byte[] bytes) {
    try {
      return (Order) read(ByteBuffer.wrap(bytes));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the ranks do not all run the same build of axlat", e);
    }
  }

  private static void write(Object value, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    switch (value) {
      case Boolean flag -> writeNumber('Z', flag ? 1 : 0, out);
      case Integer number -> writeNumber('I', number, out);
      case Long number -> writeNumber('J', number, out);
      case Double number -> writeNumber('D', Double.doubleToRawLongBits(number), out);
      case String text -> {
        byte[] bytes = text.getBytes(UTF_8);
        writeNumber('"', bytes.length, out);
        out.write(bytes);
      }
      case List<?> list -> writeParts('L', list, out);
      case Set<?> set -> writeParts('S', set, out);
      case Map<?, ?> map -> {
        List<Object> parts = new ArrayList<>();
        map.forEach((key, entry) -> parts.addAll(List.of(key, entry)));
        writeParts('M', parts, out);
      }
      case Optional<?> optional -> writeParts('o', optional.stream().toList(), out);
      case OptionalInt optional -> writeParts('i', optional.stream().boxed().toList(), out);
      case OptionalDouble optional -> writeParts('d', optional.stream().boxed().toList(), out);
      case Theory theory -> writeParts('T', List.of(theory.e2(), theory.ingredients()), out);
      case Enum<?> constant ->
          writeParts('E', List.of(constant.getDeclaringClass().getName(), constant.name()), out);
      case Record record -> {
        List<Object> parts = new ArrayList<>(List.of(record.getClass().getName()));
        for (RecordComponent component : record.getClass().getRecordComponents()) {
          Method accessor = component.getAccessor();
          accessor.setAccessible(true);
          parts.add(accessor.invoke(record));
        }
        writeParts('R', parts, out);
      }
      default -> throw new IllegalStateException("no order can carry a " + value.getClass());
    }
  }

  private static void writeNumber(char letter, long number, DataOutputStream out)
      throws IOException {
    out.writeChar(letter);
    out.writeLong(number);
  }

  private static void writeParts(char letter, Collection<?> parts, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    writeNumber(letter, parts.size(), out);
    for (Object part : parts) {
      write(part, out);
    }
  }

  private static Object read(ByteBuffer in) throws ReflectiveOperationException {
    char letter = in.getChar();
    long number = in.getLong();
    return switch (letter) {
      case 'Z' -> number != 0;
      case 'I' -> (int) number;
      case 'J' -> number;
      case 'D' -> Double.longBitsToDouble(number);
      case '"' -> {
        byte[] bytes = new byte[(int) number];
        in.get(bytes);
        yield new String(bytes, UTF_8);
      }
      default -> {
        List<Object> parts = new ArrayList<>();
        while (parts.size() < number) {
          parts.add(read(in));
        }
        yield assemble(letter, parts);
      }
    };
  }

  private static Object assemble(char letter, List<Object> parts)
      throws ReflectiveOperationException {
    return switch (letter) {
      case 'L' -> parts;
      case 'S' -> new LinkedHashSet<>(parts);
      case 'M' -> {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i += 2) {
          map.put(parts.get(i), parts.get(i + 1));
        }
        yield map;
      }
      case 'o' -> parts.stream().findFirst();
      case 'i' -> parts.stream().mapToInt(Integer.class::cast).findFirst();
      case 'd' -> parts.stream().mapToDouble(Double.class::cast).findFirst();
      case 'T' ->
          Theory.of(
              (Double) parts.get(0),
              ((List<?>) parts.get(1)).stream().map(Ingredient.class::cast).toList());
      case 'E' ->
          Arrays.stream(ownClass(parts.get(0)).getEnumConstants())
              .filter(constant -> ((Enum<?>) constant).name().equals(parts.get(1)))
              .findFirst()
              .orElseThrow();
      case 'R' -> {
        Class<?> type = ownClass(parts.getFirst());
        Class<?>[] types =
            Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        Constructor<?> constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
        yield constructor.newInstance(parts.stream().skip(1).toArray());
      }
      default -> throw new IllegalStateException("no value begins with " + letter);
    };
  }

  private static Class<?> ownClass(Object name) throws ClassNotFoundException {
    if (!name.toString().startsWith("org.axlat.")) {
      throw new ClassNotFoundException(name.toString());
    }
    return Class.forName(name.toString());
  }
}
