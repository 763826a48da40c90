package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Slot;

/** A copy of a run, one step back, with the ledger's accounts of that step. */
public final class Retrace implements AutoCloseable {
  private final Grid grid;
  private final Engine engine;

  /** Collective. */
  public Retrace(Engine run) {
    Layout layout = run.grid().layout();
    Program program = program(run.equations(), layout);
    grid = new Grid(layout, run.grid().ranks(), program.halos(layout));
    try {
      engine = new Engine(program, grid);
      Set<Slot> shared = new HashSet<>(program.equations().fields().keySet());
      shared.retainAll(run.equations().fields().keySet());
      grid.forEachRow(
          row -> {
            Row original = run.grid().row(row.member()).moveTo(row.y(), row.z());
            shared.forEach(slot -> row.write(slot, original.read(slot)));
          });
      engine.resume(run.step(), run.remembered());
      engine.stepBack();
    } catch (RuntimeException | Error failure) {
      grid.close();
      throw failure;
    }
  }

  private static Program program(Equations equations, Layout layout) {
    List<Sector> sectors = new ArrayList<>(equations.sectors());
    sectors.removeIf(Sector::isPassive);
    sectors.add(equations.ledger());
    return Engine.program(sectors, layout, equations.dt(), equations.composition());
  }

  /** Returns the off-heap bytes that it takes on this rank. */
  public static long bytes(Equations equations, Layout layout) {
    return Grid.bytes(layout, program(equations, layout).halos(layout));
  }

  public Interpreter interpreter() {
    return engine.interpreter();
  }

  @Override
  public void close() {
    grid.close();
  }
}
