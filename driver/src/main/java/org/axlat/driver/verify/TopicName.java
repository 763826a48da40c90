package org.axlat.driver.verify;

import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.axlat.verification.Topic;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The parts of the suite as they are written on the command line. */
public final class TopicName implements ITypeConverter<Topic>, Iterable<String> {
  @Override
  public Topic convert(String name) {
    return Stream.of(Topic.values())
        .filter(topic -> of(topic).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + name + "' is none of " + String.join(", ", this)));
  }

  @Override
  public Iterator<String> iterator() {
    return Stream.of(Topic.values()).map(TopicName::of).iterator();
  }

  private static String of(Topic topic) {
    return topic.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
