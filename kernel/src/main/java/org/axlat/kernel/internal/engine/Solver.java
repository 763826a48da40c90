package org.axlat.kernel.internal.engine;

import java.util.List;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * A sector's own way to take a whole step, in place of the splitting. It stores fields in
 * mid-drift.
 */
public interface Solver {
  /** Returns all that its steps run. */
  List<Definition> definitions(Program program);

  /** Returns groups of slots that trade places. It may name slots beyond the state. */
  List<List<Slot>> partners();

  Bound bind(Program program, Passes passes);

  /** A solver on a grid. */
  interface Bound {
    /** Takes the step that ends in that number. */
    void step(long number);

    /** Takes fields from the end of a drift back to its middle. */
    void enter(Interpreter interpreter);
  }
}
