package org.axlat.driver.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** Linux's /proc and /sys, below a root that tests replace. What is missing says nothing. */
record SystemFiles(Path root) {
  List<String> lines(Path absolute) {
    try {
      byte[] bytes = Files.readAllBytes(root.resolve(absolute.toString().substring(1)));
      return new String(bytes, UTF_8).lines().toList();
    } catch (IOException _) {
      return List.of();
    }
  }

  /** Returns the number after the key that starts a line; none for "max" or "unlimited". */
  OptionalLong number(Path absolute, String key) {
    return lines(absolute).stream()
        .filter(line -> line.startsWith(key))
        .map(line -> line.substring(key.length()).strip().split("\\s", 2)[0])
        .filter(word -> word.matches("\\d{1,18}"))
        .mapToLong(Long::parseLong)
        .findFirst();
  }
}
