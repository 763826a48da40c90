package org.axlat.driver.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Version;
import org.axlat.driver.files.Table;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Markup;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Theory;

/** The document, and the parts that runs and ensembles share. */
final class Page {
  private final Markup html = new Markup();
  private final Messages messages;
  private final String name;

  Page(Path folder, Messages messages) {
    this.messages = messages;
    name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "/");
  }

  Markup html() {
    return html;
  }

  /** Starts the document; kind is "run" or "ensemble". */
  void begin(String kind, Config config) {
    html.verbatim("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
    html.verbatim("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    html.open("title").text(name + " · axlat " + kind).close("title");
    html.open("style").verbatim(styleSheet()).close("style").close("head").open("body");
    html.open("p", "kind").text("axlat " + kind).close("p").open("h1").text(name).close("h1");
    html.element("p", describe(config.theory(), config.lattice()));
  }

  void heading(String text) {
    html.verbatim("\n").element("h2", text);
  }

  void note(String formula) {
    html.open("p", "note").formula(formula).close("p");
  }

  void notice(String text) {
    html.open("p", "notice").text(text).close("p");
  }

  /** Adds a notice of something that casts doubt on the results. */
  void warning(String text) {
    notice("Warning: " + text + ".");
  }

  /** Adds a headline figure, inside an open element of the class "cards". */
  void card(String label, String value, String detail) {
    html.open("div").element("small", label).element("b", value).element("small", detail);
    html.close("div");
  }

  void charts(List<Chart> charts) {
    html.open("div", "figures");
    for (Chart chart : charts) {
      chart.drawOn(html);
    }
    html.close("div");
  }

  void settings(Config config) {
    heading("Settings");
    html.open("div", "settings");
    for (String table : ConfigWriter.toml(config).split("\n\n", -1)) {
      html.open("pre").text(table).close("pre");
    }
    html.close("div");
  }

  /** Returns a table's columns, if the file is there and sound, and has rows. */
  Optional<Columns> table(Path file, Function<Table, Columns> columns) {
    return read(file, () -> columns.apply(Table.read(file)))
        .filter(found -> found.get("step").length > 0);
  }

  /** Returns what is read from a file, unless it is missing or, with a notice, unreadable. */
  <T> Optional<T> read(Path file, Supplier<T> reading) {
    try {
      return Files.exists(file) ? Optional.of(reading.get()) : Optional.empty();
    } catch (BadInputException e) {
      messages.warn("the report leaves something out: " + e.getMessage());
      notice("Left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  String finish() {
    html.element("footer", "axlat " + Version.NUMBER);
    return html.close("body").close("html").verbatim("\n").toString();
  }

  private static String describe(Theory theory, Lattice lattice) {
    StringBuilder text = new StringBuilder("U(1) gauge field");
    theory.ingredients().forEach(ingredient -> text.append(", ").append(describe(ingredient)));
    text.append(lattice.fluxQuanta() != 0 ? ", external magnetic flux" : "");
    text.append(" on ").append(lattice.nx()).append(" × ").append(lattice.ny());
    return text.append(" × ").append(lattice.nz()).append(" sites").toString();
  }

  private static String describe(Ingredient ingredient) {
    return switch (ingredient) {
      case ChargedScalar _ -> "Higgs field";
      case ChemicalPotential _ -> "chiral chemical potential";
      case AxionField _ -> "axion field";
      case Friedmann _ -> "self-consistent expansion";
      case FixedExpansion _ -> "expanding background";
      case GravitationalWaves _ -> "gravitational waves";
      default -> ingredient.getClass().getSimpleName();
    };
  }

  private static String styleSheet() {
    try (InputStream in = Page.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in, "report.css").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
