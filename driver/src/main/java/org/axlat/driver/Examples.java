package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.axlat.driver.console.Words;

/** The files of examples/, which the build packs beside the classes. It iterates their names. */
final class Examples implements Iterable<String> {
  static final String SUFFIX = ".toml";
  private static final String FOLDER = "org/axlat/driver/examples";

  @Override
  public Iterator<String> iterator() {
    return names().iterator();
  }

  static List<String> names() {
    try {
      Path home =
          Path.of(Examples.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return namesIn(home.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return namesIn(jar.getPath(FOLDER));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString().replace(SUFFIX, "")).sorted().toList();
    }
  }

  /** Returns the first sentence of an example's opening comment. */
  static String summary(String name) {
    String comment =
        text(name)
            .lines()
            .takeWhile(line -> line.startsWith("# "))
            .map(line -> line.substring(2))
            .collect(joining(" "));
    return comment.split("(?<=[.?]) ", 2)[0];
  }

  /** Returns an example whose comments name the file that it is written to. */
  static String textAs(String name, Path file) {
    return text(name)
        .replace("./axlat ", "axlat ")
        .replace("examples/" + name + SUFFIX, Words.typed(file).replaceAll("\\p{Cc}", "?"));
  }

  private static String text(String name) {
    try (InputStream in = Examples.class.getResourceAsStream("/" + FOLDER + "/" + name + SUFFIX)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
