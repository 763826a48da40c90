package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher with a real JVM, under the user's own flags and limits. */
@Tag("long")
class JvmFlagsTest {
  @TempDir Path folder;

  /** Lays out the archive, with a jar that only points at the classes under test. */
  @BeforeEach
  void unpack() throws IOException {
    Path lib = Files.createDirectory(folder.resolve("lib"));
    for (String name : List.of("jdk.sh", "java.sh", "jvm.options")) {
      Files.copy(Path.of("../scripts", name), lib.resolve(name));
    }
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.copy(Path.of("../axlat"), bin.resolve("axlat"), COPY_ATTRIBUTES);
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(lib.resolve("axlat.jar")), manifest).close();
  }

  private Axlat shell(String script) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PATH", "/usr/bin:/bin");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Axlat(process.waitFor(), "", output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AXLAT_JAVA_OPTS='-XX:+UseG1GC -Xlog:gc'",
        "JAVA_TOOL_OPTIONS='-Dx=1 -XX:+UseG1GC' AXLAT_JAVA_OPTS=-Xlog:gc",
        "JDK_JAVA_OPTIONS='\"-XX:+UseG1GC\"' AXLAT_JAVA_OPTS=-Xlog:gc",
        "JDK_JAVA_OPTIONS=@flags AXLAT_JAVA_OPTS=-Xlog:gc",
        "_JAVA_OPTIONS='-XX:+UseG1GC -Xlog:gc'"
      })
  void theUsersCollectorIsUsed(String variables) throws Exception {
    Files.writeString(folder.resolve("flags"), "# mine\n-XX:+UseG1GC\n");
    shell(variables + " bin/axlat --version").succeeds().says("Using G1", "axlat ");
  }

  @Test
  void aHeapSmallerThanOursIsUsed() throws Exception {
    shell("JAVA_TOOL_OPTIONS=-Xmx32m AXLAT_JAVA_OPTS='-Xlog:gc*' bin/axlat --version")
        .succeeds()
        .says("Using Serial", "Heap Max Capacity: 32M");
  }

  /** A cold loop on a long row makes it try. It would take ten seconds to succeed. */
  @Test
  void theJitDoesNotCompileALoopFromItsMiddle() throws Exception {
    Axlat.config(folder, Axlat.SMALL);
    String log =
        shell(
                "AXLAT_JAVA_OPTS='-XX:+PrintCompilation -Xbatch' bin/axlat run config.toml --out long"
                    + " --set 'lattice.size=[16000,1,1]' --set lattice.flux_quanta=0"
                    + " --set time.steps=2")
            .succeeds()
            .err();
    List<String> attempts =
        log.lines().filter(line -> line.matches(".*CompiledLoop.*::run @.*")).toList();
    long refused = attempts.stream().filter(line -> line.contains("COMPILE SKIPPED")).count();
    assertTrue(refused > 0, "no attempt was refused");
    assertEquals(attempts.size(), 2 * refused, "each has one line as it begins: " + attempts);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void underUlimitASmallRunWorksAndALargeOneIsRefused() throws Exception {
    Path config = Axlat.config(folder, Axlat.SMALL);
    String run = "ulimit -v 4000000 && bin/axlat run config.toml --threads 16 --set lattice.size=";
    shell(run + "8 --out limited").succeeds();
    Axlat.run(config, folder.resolve("free"), "lattice.size=8").succeeds();
    Axlat.assertSameResults(folder.resolve("free"), folder.resolve("limited"));
    assertEquals(2, shell(run + "320 --out large").says("is available here").status());
  }
}
