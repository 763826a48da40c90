package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts, in a copy of the checkout, with stand-ins for the JDKs and for Maven. */
class LauncherTest {
  private static final String MAVEN =
      """
      echo "$JAVA_HOME" >>../builds
      echo chatter
      sleep 0.2
      mkdir -p .build/axlat-driver && touch .build/axlat-driver/axlat.jar
      """;

  private Path home;
  private Path checkout;
  private Path jdk;
  private final Map<String, String> environment = new HashMap<>();

  private record Result(int status, List<String> out, String err) {}

  @BeforeEach
  void copyScripts(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.toRealPath().resolve("my home"));
    checkout = home.resolve("a checkout");
    Files.createDirectories(checkout.resolve("scripts"));
    try (Stream<Path> scripts = Files.list(Path.of("../scripts"))) {
      for (Path file : Stream.concat(scripts, Stream.of(Path.of("../axlat"))).toList()) {
        Files.copy(file, checkout.resolve(file.subpath(1, file.getNameCount())), COPY_ATTRIBUTES);
      }
    }
    write(checkout.resolve("pom.xml"), "");
    write(checkout.resolve("kernel/src/main/A.java"), "");
    write(checkout.resolve("kernel/src/test/ATest.java"), "");
    program(home.resolve("bin/mvn"), MAVEN);
    jdk = jdk("new jdk", "25.0.1");
    environment.put("JAVA_HOME", jdk.toString());
    environment.put("PATH", home.resolve("bin") + ":/usr/bin:/bin");
  }

  @Test
  void becomesTheJvmThroughSymlinksWithArgumentsIntact() throws Exception {
    Files.createSymbolicLink(home.resolve("bin/first"), Path.of("../a checkout/axlat"));
    Path link = Files.createSymbolicLink(home.resolve("second"), home.resolve("bin/first"));
    environment.put("AXLAT_JAVA_OPTS", "-Xmx1g -Dstar=*");
    Process process = start(link.toString(), "run", "two words", "*", "");
    List<String> expected =
        List.of(
            "new jdk",
            Long.toString(process.pid()),
            "@" + checkout.resolve("scripts/jvm.options"),
            "-XX:+UseSerialGC",
            "-Xmx1g",
            "-Dstar=*",
            "-jar",
            checkout.resolve(".build/axlat.jar").toString(),
            "run",
            "two words",
            "*",
            "");
    assertEquals(new Result(0, expected, ""), finish(process));
  }

  @Test
  void passesOverAnOlderJavaHome() throws Exception {
    environment.put("JAVA_HOME", jdk("old jdk", "1.8.0_402").toString());
    Path early = jdk("early jdk", "27-ea");
    Files.createSymbolicLink(home.resolve("bin/java"), early.resolve("bin/java"));
    List<String> out = axlat().out();
    assertEquals("early jdk", out.getFirst());
    assertTrue(out.contains("--add-modules=jdk.incubator.vector"));
    assertEquals(List.of(early.toString()), builds());
  }

  @Test
  void saysHowToGetAJdk() throws Exception {
    environment.put("JAVA_HOME", jdk("old jdk", "24.0.2").toString());
    String search = ". \"$0\"; PATH=/nowhere; try_installed_jdks() { false; }; find_jdk java";
    Result result = finish(start("sh", "-c", search, checkout + "/scripts/jdk.sh"));
    assertEquals(1, result.status());
    assertTrue(result.err().contains("found no JDK 25"), result.err());
    assertTrue(result.err().contains("apt install openjdk-25"), result.err());
  }

  @Test
  void saysHowToGetMaven() throws Exception {
    Files.delete(home.resolve("bin/mvn"));
    program(home.resolve("bin/dirname"), "exec /usr/bin/dirname \"$@\"");
    environment.put("PATH", home.resolve("bin").toString());
    Result result = finish(start(checkout + "/scripts/mvn"));
    assertEquals(1, result.status());
    assertTrue(result.err().contains("apt install maven"), result.err());
  }

  @Test
  void buildsOnlyWhenASourceIsNewer() throws Exception {
    axlat();
    FileTime later = FileTime.from(Instant.now().plusSeconds(10));
    Files.setLastModifiedTime(checkout.resolve("kernel/src/test/ATest.java"), later);
    axlat();
    assertEquals(1, builds().size());
    Files.setLastModifiedTime(checkout.resolve("kernel/src/main/A.java"), later);
    axlat();
    assertEquals(2, builds().size());
  }

  @Test
  void launchesThatStartTogetherShareOneBuild() throws Exception {
    String axlat = checkout + "/axlat";
    for (Process process : List.of(start(axlat), start(axlat), start(axlat))) {
      assertEquals("new jdk", finish(process).out().getFirst());
    }
    assertEquals(1, builds().size());
  }

  @Test
  void aFailedBuildShowsItsOutputAndRunsNothing() throws Exception {
    program(home.resolve("bin/mvn"), "echo no such symbol; exit 1");
    assertEquals(new Result(1, List.of(), "no such symbol\n"), axlat());
    assertFalse(Files.exists(checkout.resolve(".build/axlat.jar")));
  }

  @Test
  void theArchiveNeedsNoMaven() throws Exception {
    Path bin = Files.createDirectories(home.resolve("unpacked/bin"));
    Files.move(checkout.resolve("axlat"), bin.resolve("axlat"));
    Files.move(checkout.resolve("scripts"), bin.resolveSibling("lib"));
    Result result = finish(start(bin + "/axlat"));
    assertEquals(bin.resolveSibling("lib/axlat.jar").toString(), result.out().getLast());
    assertFalse(Files.exists(home.resolve("builds")));
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(home.resolve("builds"));
  }

  /** Its java prints the JDK's name, its own process id and its arguments. */
  private Path jdk(String name, String version) throws IOException {
    Path folder = home.resolve(name);
    write(folder.resolve("release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"" + version + "\"\n");
    program(folder.resolve("bin/java"), "printf '%s\\n' '" + name + "' $$ \"$@\"");
    program(folder.resolve("bin/javac"), "");
    return folder;
  }

  private static void program(Path file, String body) throws IOException {
    write(file, "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private Result axlat() throws Exception {
    return finish(start(checkout + "/axlat"));
  }

  private Process start(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().clear();
    builder.environment().put("HOME", home.toString());
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Result finish(Process process) throws Exception {
    List<String> out = process.inputReader(UTF_8).lines().toList();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }
}
