package org.axlat.driver.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableReader;

/** The files of one run, and which files in its folder are ours. */
public record RunFolder(Path path) {
  public static final String CONFIG = "run.toml";
  public static final String SERIES = "series.arrow";
  public static final String SPECTRA = "spectra.arrow";
  public static final String STATE = "state.arrow";
  public static final String PREVIOUS_STATE = "state.previous.arrow";
  public static final String SNAPSHOTS = "snapshots";
  public static final String SUPERSEDED = "superseded";
  public static final String REPORT = "report.html";

  /** In the order of removal: wherever that is cut off, what is left is still seen to be ours. */
  private static final List<String> NAMES =
      List.of(REPORT, STATE, PREVIOUS_STATE, SERIES, SPECTRA, CONFIG);

  private static final String SNAPSHOT_NAME = "step-\\d{9,18}\\.arrow";
  private static final String SIGNATURE = "# Written by axlat";

  public Path resolve(String name) {
    return path.resolve(name);
  }

  Path snapshot(long step) {
    return resolve(SNAPSHOTS).resolve(String.format(Locale.ROOT, "step-%09d.arrow", step));
  }

  /** Returns the snapshots by their steps. */
  NavigableMap<Long, Path> snapshots() {
    NavigableMap<Long, Path> snapshots = new TreeMap<>();
    for (Path file : list(resolve(SNAPSHOTS))) {
      String name = file.getFileName().toString();
      if (name.matches(SNAPSHOT_NAME)) {
        snapshots.put(Long.parseLong(name.replaceAll("\\D", "")), file);
      }
    }
    return snapshots;
  }

  /** Returns whether a run was started here. */
  public boolean holdsRun() {
    return Files.isRegularFile(resolve(CONFIG));
  }

  /** Reads the run's settings, and applies the assignments of --set. */
  public Config config(List<String> assignments) {
    if (!holdsRun()) {
      throw new BadInputException(
          path + " holds no run: there is no " + resolve(CONFIG) + "; start one with axlat run");
    }
    return ConfigReader.read(resolve(CONFIG), assignments);
  }

  public void writeConfig(Config config) {
    AtomicFile.writeText(
        resolve(CONFIG),
        SIGNATURE + ", with every setting resolved.\n\n" + ConfigWriter.toml(config));
  }

  /** Refuses a folder in which a new run would destroy something that it may not. */
  public void requireFree(boolean overwrite) {
    List<Path> taken = filesWithOurNames();
    boolean signed = isSigned();
    for (Path file : taken) {
      if (!signed && !carriesOurFormat(file)) {
        throw new BadInputException(
            file
                + " was not written by axlat, and not even --overwrite replaces such a file;"
                + " move it away, or choose another --out");
      }
    }
    if (!taken.isEmpty() && !overwrite) {
      throw new BadInputException(
          path
              + " already holds a run; go on with `axlat resume "
              + Words.typed(path)
              + "`, replace it with --overwrite, or choose another --out");
    }
  }

  /** Returns whether {@link #removeRun} would remove a file. */
  public boolean owns(Path file) {
    try {
      for (Path ours : filesWithOurNames()) {
        if (Files.exists(ours) && Files.exists(file) && Files.isSameFile(ours, file)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the space that {@link #removeRun} would free. */
  public long bytes() {
    return filesWithOurNames().stream().mapToLong(file -> file.toFile().length()).sum();
  }

  /** Removes our files. The caller holds the lock. */
  public void removeRun() {
    filesWithOurNames().forEach(RunFolder::delete);
    removePartialFiles();
    supersededFolders().forEach(RunFolder::deleteIfEmpty);
    deleteIfEmpty(resolve(SUPERSEDED));
    deleteIfEmpty(resolve(SNAPSHOTS));
  }

  /** Removes what a killed process was writing. The caller holds the lock. */
  public void removePartialFiles() {
    for (Path file :
        Stream.concat(list(path).stream(), list(resolve(SNAPSHOTS)).stream()).toList()) {
      String name = file.getFileName().toString();
      String finalName = AtomicFile.finalName(name);
      // Anyone may be writing the report, without the lock.
      boolean ours =
          (NAMES.contains(finalName) && !finalName.equals(REPORT))
              || finalName.matches(SNAPSHOT_NAME);
      if (ours && !name.equals(finalName)) {
        delete(file);
      }
    }
  }

  private List<Path> filesWithOurNames() {
    List<Path> files = new ArrayList<>(list(resolve(SNAPSHOTS)));
    files.removeIf(file -> !file.getFileName().toString().matches(SNAPSHOT_NAME));
    for (Path folder : supersededFolders()) {
      for (Path file : list(folder)) {
        String name = file.getFileName().toString();
        if (name.matches(SNAPSHOT_NAME) || name.equals(SERIES) || name.equals(SPECTRA)) {
          files.add(file);
        }
      }
    }
    NAMES.stream()
        .map(this::resolve)
        .filter(f -> Files.exists(f, NOFOLLOW_LINKS))
        .forEach(files::add);
    return files;
  }

  private List<Path> supersededFolders() {
    return list(resolve(SUPERSEDED)).stream()
        .filter(folder -> folder.getFileName().toString().matches("\\d+"))
        .toList();
  }

  private boolean isSigned() {
    if (!holdsRun()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(resolve(CONFIG))) {
      return new String(in.readNBytes(SIGNATURE.length()), UTF_8).equals(SIGNATURE);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + resolve(CONFIG) + ": " + Words.reason(e), e);
    }
  }

  private static boolean carriesOurFormat(Path file) {
    try (TableReader table = TableReader.open(file)) {
      return table.metadata().containsKey(Format.FORMAT_KEY) && table.hasChecksum();
    } catch (BadInputException _) {
      return false;
    }
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + folder + ": " + Words.reason(e), e);
    }
  }

  private static void deleteIfEmpty(Path folder) {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS) && list(folder).isEmpty()) {
      delete(folder);
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(file, e);
    }
  }
}
