package org.axlat.kernel.internal.engine;

import java.util.function.Supplier;
import org.axlat.kernel.internal.algebra.Expr;

/**
 * A value at each site that follows from a state.
 *
 * @param looksBack whether the formula is for the state one step earlier, with the {@link
 *     Equations#ledger} that was kept on the way back
 */
public record DerivedField(Column column, Supplier<Expr> formula, boolean looksBack) {}
