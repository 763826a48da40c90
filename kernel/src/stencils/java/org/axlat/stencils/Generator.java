package org.axlat.stencils;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.axlat.stencils.emit.StencilSource;

/** Writes the source of every stencil under the folder that is its one argument. */
public final class Generator {
  private Generator() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], "org/axlat/kernel/internal/stencil"));
    Set<Path> current = new HashSet<>();
    for (StencilSource source :
        Stream.of(StepStencils.all(), MeasureStencils.all(), FieldStencils.all())
            .flatMap(List::stream)
            .map(StencilSource::new)
            .toList()) {
      Path file = folder.resolve(source.name() + ".java");
      String text = source.text();
      // An untouched file spares the build a compilation.
      if (!Files.exists(file) || !Files.readString(file).equals(text)) {
        Files.writeString(file, text);
      }
      current.add(file);
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path outdated : files.filter(file -> !current.contains(file)).toList()) {
        Files.delete(outdated);
      }
    }
  }
}
