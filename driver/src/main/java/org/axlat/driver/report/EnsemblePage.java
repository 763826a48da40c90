package org.axlat.driver.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.axlat.driver.config.Config;
import org.axlat.driver.ensemble.Ensemble;
import org.axlat.driver.ensemble.Member;
import org.axlat.driver.ensemble.Summary;
import org.axlat.driver.files.Table;
import org.axlat.driver.report.plot.Markup;
import org.axlat.driver.results.RunFolder;

/** The page of an ensemble: its finished members, or while there are none its first. */
final class EnsemblePage {
  private static final int MOST_TRACES = 12;

  private final Page page;
  private final Ensemble ensemble;
  private final List<Member> started;
  private final List<Member> finished;

  EnsemblePage(Page page, Ensemble ensemble) {
    this.page = page;
    this.ensemble = ensemble;
    started = ensemble.started();
    finished = started.stream().filter(Member::isFinished).toList();
  }

  void fill() {
    page.begin("ensemble", ensemble.config());
    List<Member> shown = finished.isEmpty() ? started.stream().limit(1).toList() : finished;
    if (finished.isEmpty()) {
      page.notice("No member is finished, so there are no fits yet. Any plots are of the first.");
    } else if (finished.size() < started.size()) {
      page.notice("Some members are going on or were stopped. Fits and plots leave them out.");
    }
    Optional<FitSection> fits =
        finished.isEmpty()
            ? Optional.empty()
            : page.read(ensemble.path(), () -> new FitSection(Summary.of(ensemble, finished)));
    fits.ifPresent(section -> section.addWarnings(page));
    List<Columns> traces = new ArrayList<>();
    Config config = ensemble.config();
    Optional<Columns> rows = mean(shown, RunFolder.SERIES, SeriesSection::columns, traces);
    Optional<SeriesSection> series =
        rows.map(mean -> new SeriesSection(config, mean, traces.size() > 1 ? traces : List.of()));
    page.html().open("div", "cards");
    fits.ifPresent(section -> section.addCards(page));
    page.card(
        "Members", Integer.toString(finished.size()), "finished, of " + started.size() + " begun");
    series.ifPresent(section -> section.addGaussCard(page));
    page.html().close("div");
    fits.ifPresent(section -> section.addTo(page));
    series.ifPresent(section -> section.addTo(page));
    SpectraSection.add(
        page,
        config,
        rows,
        mean(shown, RunFolder.SPECTRA, SpectraSection::columns, new ArrayList<>()));
    if (!shown.isEmpty()) {
      SliceSection.add(page, shown.getFirst().path(), " of member " + shown.getFirst().index());
    }
    page.settings(ensemble.config());
    addMembers();
  }

  /** Averages a file over the members, and keeps the first few. */
  private Optional<Columns> mean(
      List<Member> members, String file, Function<Table, Columns> columns, List<Columns> traces) {
    Columns mean = null;
    for (Member member : members) {
      Columns next = page.table(member.path().resolve(file), columns).orElse(null);
      if (next == null) {
        continue;
      }
      if (traces.size() < MOST_TRACES) {
        traces.add(next.copy());
      }
      if (mean == null) {
        mean = next;
      } else {
        mean.include(next, SeriesSection.residuals(ensemble.config().theory()));
      }
    }
    return Optional.ofNullable(mean);
  }

  private void addMembers() {
    page.heading("Members");
    Markup html = page.html().open("div", "members");
    Set<Member> done = Set.copyOf(finished);
    for (Member member : started) {
      String folder = member.path().getFileName().toString();
      html.open("a");
      if (Files.exists(member.path().resolve(RunFolder.REPORT))) {
        html.set("href", folder + "/" + RunFolder.REPORT);
      }
      html.text(folder);
      if (!done.contains(member)) {
        html.element("small", " saved at step " + member.savedStep().orElse(0));
      }
      html.close("a");
    }
    html.close("div");
  }
}
