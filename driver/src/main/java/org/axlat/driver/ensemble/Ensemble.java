package org.axlat.driver.ensemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;

/** An ensemble's folder, and the configuration that its members share but for the seed. */
public record Ensemble(Path path, Config config) {
  public static final int MOST_MEMBERS = 100_000;
  public static final String SUMMARY = "summary.arrow";
  static final String CONFIG = "ensemble.toml";
  private static final String MEMBER_PREFIX = "member-";

  /** Refuses a start that no seed changes. */
  public Ensemble {
    if (config.start().seed().isEmpty()) {
      throw new BadInputException(
          config.source()
              + ": initial.kind takes no seed, so every member would be the same run;"
              + " an ensemble needs \"thermal\", \"vacuum\" or \"bunch-davies\"");
    }
  }

  public static boolean isIn(Path path) {
    return Files.isRegularFile(path.resolve(CONFIG));
  }

  /** Reads the ensemble in a folder. */
  public static Ensemble open(Path path) {
    return new Ensemble(path, ConfigReader.read(path.resolve(CONFIG), List.of()));
  }

  /**
   * Returns a member, from 0 on. Its seed is a hash rather than seed + index, so that ensembles
   * with nearby seeds share no members; it has 53 bits, so that it survives a spreadsheet.
   */
  public Member member(int index) {
    long seed = scramble(scramble(config.start().seed().orElseThrow()) + index) >>> 11;
    return new Member(index, path.resolve(folderName(index)), config.withSeed(seed));
  }

  /** Returns the members that have a folder, in order. */
  public List<Member> started() {
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> name.matches(MEMBER_PREFIX + "(\\d{4}|[1-9]\\d{4})"))
          .map(name -> Integer.parseInt(name.substring(MEMBER_PREFIX.length())))
          .sorted()
          .map(this::member)
          .toList();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path + ": " + Words.reason(e), e);
    }
  }

  private static String folderName(int index) {
    return String.format(Locale.ROOT, "%s%04d", MEMBER_PREFIX, index);
  }

  /** One step of SplitMix64. Stored ensembles depend on it, so it can never change. */
  private static long scramble(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
