package org.axlat.driver.state;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableReader;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Bookmark;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Resumption;
import org.axlat.kernel.Theory;

/** What a state or snapshot says of itself: its lattice, its moment, and which E it holds. */
public record StateMetadata(TableReader table) {
  private static final String SIZE = "axlat.size";
  private static final String STEP = "axlat.step";
  private static final String TIME = "axlat.time";
  private static final String SCALE_FACTOR = "axlat.scale_factor";
  private static final String HUBBLE = "axlat.hubble";
  private static final String SCHEME = "axlat.scheme";
  private static final String RESUME = "axlat.resume.";

  /** Double.toString gives as many digits as it takes to read back the same bits. */
  static Map<String, String> of(SharedSimulation simulation) {
    Map<String, String> all = new HashMap<>();
    all.put(SIZE, sizeOf(simulation.lattice()));
    all.put(STEP, Long.toString(simulation.step()));
    all.put(TIME, Double.toString(simulation.time()));
    if (Expansion.isIn(simulation.theory())) {
      Epoch epoch = simulation.epoch();
      all.put(SCALE_FACTOR, Double.toString(epoch.scaleFactor()));
      all.put(HUBBLE, Double.toString(epoch.hubble()));
    }
    schemeOf(simulation.theory()).ifPresent(scheme -> all.put(SCHEME, nameOf(scheme)));
    simulation
        .resumption()
        .numbers()
        .forEach((name, value) -> all.put(RESUME + name, Double.toString(value)));
    return all;
  }

  public static String sizeOf(Lattice lattice) {
    return List.of(lattice.nx(), lattice.ny(), lattice.nz()).toString();
  }

  public static Optional<AxionField.Scheme> schemeOf(Theory theory) {
    return theory.find(AxionField.class).map(AxionField::scheme);
  }

  public static String nameOf(AxionField.Scheme scheme) {
    return scheme.name().toLowerCase(Locale.ROOT);
  }

  Optional<String> size() {
    return Optional.ofNullable(table.metadata().get(SIZE));
  }

  public boolean hasConfig() {
    return table.metadata().containsKey(Format.CONFIG_KEY);
  }

  /** Returns the settings of the run that wrote it. */
  public Config config() {
    Config config =
        parsed(() -> ConfigReader.parse(table.path().toString(), text(Format.CONFIG_KEY)));
    if (scheme().isPresent() && !scheme().equals(schemeOf(config.theory()))) {
      throw new DamagedFileException(
          table.path() + " is damaged: its " + SCHEME + " contradicts its " + Format.CONFIG_KEY);
    }
    return config;
  }

  /** Returns the scheme that it names. Format 1 names none, since it knew only one. */
  public Optional<AxionField.Scheme> scheme() {
    return Optional.ofNullable(table.metadata().get(SCHEME))
        .map(name -> parsed(() -> AxionField.Scheme.valueOf(name.toUpperCase(Locale.ROOT))));
  }

  public boolean hasEpoch() {
    return table.metadata().containsKey(SCALE_FACTOR);
  }

  /** Returns the moment of a state that expands. */
  public Epoch epoch() {
    Epoch epoch = new Epoch(number(TIME), number(SCALE_FACTOR), number(HUBBLE));
    if (epoch.scaleFactor() <= 0) {
      throw nonsense(SCALE_FACTOR);
    }
    return epoch;
  }

  Resumption resumption() {
    return parsed(
        () -> {
          long step = Long.parseLong(text(STEP));
          if (table.format() == 1) {
            return Resumption.of(
                new Bookmark(
                    step,
                    number("axlat.chern_simons_at_start"),
                    Integer.parseInt(text("axlat.iterations"))));
          }
          Map<String, Double> numbers = new HashMap<>();
          for (String key : table.metadata().keySet()) {
            if (key.startsWith(RESUME)) {
              numbers.put(key.substring(RESUME.length()), number(key));
            }
          }
          return new Resumption(step, numbers);
        });
  }

  private double number(String key) {
    double value = parsed(() -> Double.parseDouble(text(key)));
    if (!Double.isFinite(value)) {
      throw nonsense(key);
    }
    return value;
  }

  private String text(String key) {
    String text = table.metadata().get(key);
    if (text == null) {
      throw new DamagedFileException(
          table.path() + " is not a state that axlat run saved: its metadata lack " + key);
    }
    return text;
  }

  private DamagedFileException nonsense(String key) {
    return new DamagedFileException(
        table.path() + " is damaged: its " + Words.excerpt(key + " is " + text(key)));
  }

  private <T> T parsed(Supplier<T> parsing) {
    try {
      return parsing.get();
    } catch (DamagedFileException e) {
      throw e;
    } catch (BadInputException | IllegalArgumentException e) {
      throw new DamagedFileException(table.path() + " is damaged: its metadata make no sense", e);
    }
  }
}
