package org.axlat.verification.reference;

import java.util.List;

/**
 * One drift, and what happened within it.
 *
 * @param middle the clock that sets its weights
 */
public record Drift(double duration, State start, Clock middle, List<Move> moves, State end) {}
