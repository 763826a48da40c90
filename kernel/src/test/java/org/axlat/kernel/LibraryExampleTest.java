package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
  @Test
  void theManualsExamplePrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    Path source = Files.writeString(folder.resolve("Decay.java"), block(page, "java"));
    assertEquals(block(page, "text"), ChildJvm.output(source.toString()));
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language));
    return page.substring(start, page.indexOf("```", start)).strip();
  }
}
