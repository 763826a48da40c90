package org.axlat.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryExampleTest {
  /** Decay and its output are as release 0.1.0 had them. */
  @ParameterizedTest
  @ValueSource(strings = {"Plateau", "Decay"})
  void theManualsExamplePrintsWhatTheManualSays(String name, @TempDir Path folder)
      throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    String rest = page.substring(page.lastIndexOf("```java", page.indexOf("class " + name)));
    Path source = Files.writeString(folder.resolve(name + ".java"), block(rest, "java"));
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertEquals(block(rest, "text"), output(loader.loadClass(name)));
    }
  }

  private static String output(Class<?> program) throws ReflectiveOperationException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    return output.toString(UTF_8).strip();
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language));
    return page.substring(start, page.indexOf("```", start)).strip();
  }
}
