package org.axlat.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.internal.algebra.Complex;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Trigonometry;
import org.axlat.kernel.internal.algebra.Vec;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.engine.Composition;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Pass;
import org.axlat.kernel.internal.engine.Passes;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.SiteRanges;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.sectors.Well;
import org.axlat.kernel.internal.sectors.axion.AxionSector;
import org.axlat.kernel.internal.sectors.chiral.ChiralSector;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;
import org.axlat.kernel.internal.sectors.gauge.GaugeSector;
import org.axlat.verification.speed.Workload;

/** Single stencils swept over a whole lattice. */
enum Probes {
  /** The three components of B. */
  CURL(3, 0),
  TWO_POINT(3, 0),
  FOUR_POINT(3, 0),
  EIGHT_POINT(3, 0),
  /** One sine and one cosine per site. */
  SIN_COS(1, 0),
  /** The force on E with the chemical potential's term, and without the Higgs current. */
  KICK(6, 0),
  /** Of A. */
  DRIFT(6, 3),
  Q(6, 0),
  /** One iterate of the implicit solve. */
  ITERATE(10, 3);

  private final int bytesPerSite;

  Probes(int fieldsRead, int fieldsWritten) {
    bytesPerSite = (fieldsRead + fieldsWritten) * Double.BYTES;
  }

  /** Returns the bytes of fields that it reads and writes. Derived values stay in cache. */
  int bytesPerSite() {
    return bytesPerSite;
  }

  /** A pass that can be run again and again, and the memory that it runs on. */
  record Sweep(Pass pass, Grid grid) {}

  /** Copies the fields of a cube, which a simulation keeps to itself. */
  Sweep on(Simulation cube, int threads) {
    int size = cube.lattice().nx();
    Layout layout = Layout.of(new Box(size, size, size, 1, 0), threads, 1, 0);
    Program program = Engine.program(sectors(cube), layout, Workload.DT, Composition.LEAPFROG);
    Definition definition = definition(program);
    Map<Slot, Halo> halos = new LinkedHashMap<>(program.halos(layout));
    halos.replaceAll((_, _) -> new Halo(1, 1, 1));
    definition.stores().keySet().forEach(slot -> halos.putIfAbsent(slot, Halo.NONE));
    Grid grid = new Grid(layout, Ranks.ALONE, halos);
    double[] plane = new double[size * size];
    for (Slot slot : program.equations().fields().keySet()) {
      for (long first = 0; first < cube.lattice().sites(); first += plane.length) {
        cube.read(slot.name(), first, plane, plane.length);
        SiteRanges.write(grid, slot, first, plane, plane.length);
      }
    }
    Parameters parameters = new Engine(program, grid).equations().parameters();
    parameters.set(new Symbol("omega"), 1);
    parameters.set(new Symbol("span"), Workload.DT);
    Passes passes = new Passes(grid, parameters);
    List<Definition> stages = List.of(definition);
    return new Sweep(definition.divertible() ? passes.diverted(stages) : passes.of(stages), grid);
  }

  private List<Sector> sectors(Simulation cube) {
    Sector gauge = new GaugeSector(cube.theory().e2());
    Well massless = new Well("axion.potential", "0", "a", Map.of());
    return switch (this) {
      case KICK -> List.of(gauge, new ChiralSector(1, 1, true));
      case ITERATE -> List.of(gauge, new AxionSector(0.4, 1, massless, true, OptionalInt.empty()));
      default -> List.of(gauge);
    };
  }

  private Definition definition(Program program) {
    Equations equations = program.equations();
    Complex phase = Trigonometry.phase(GaugeField.A.along(Axis.X));
    return switch (this) {
      case CURL -> inCache(GaugeField.magnetic());
      case TWO_POINT -> inCache(Operators.twoPoint(GaugeField.E));
      case FOUR_POINT -> inCache(GaugeField.fourPoint(GaugeField.A));
      case EIGHT_POINT -> inCache(GaugeField.eightPoint());
      case SIN_COS -> inCache(List.of(phase.re(), phase.im()));
      case KICK -> inCache(i -> equations.atStep(GaugeField.E.along(i)));
      case Q ->
          inCache(
              List.of(
                  Operators.sum(i -> GaugeField.chargeDensity(i, GaugeField.potentialAt(-0.5)))));
      case DRIFT -> program.localDrift();
      case ITERATE -> equations.solver().orElseThrow().definitions(program).get(1);
    };
  }

  private Definition inCache(Vec field) {
    return inCache(Axis.ALL.stream().map(field::along).toList());
  }

  private Definition inCache(List<Expr> values) {
    Map<Slot, Expr> stores = new LinkedHashMap<>();
    values.forEach(value -> stores.put(new Slot("result " + stores.size()), value));
    return new Definition(name(), stores, List.of(), true);
  }
}
