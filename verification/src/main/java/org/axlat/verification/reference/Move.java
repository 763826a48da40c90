package org.axlat.verification.reference;

import java.util.ArrayList;
import java.util.List;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;

/**
 * A → A + h E at fixed E: a whole drift of the gauge field, or one stage of the explicit one.
 *
 * @param gauge A before it
 */
public record Move(Vec gauge, Vec electric, double h) {
  /** The axes of the explicit drift's five stages. The third takes all of h, the others half. */
  private static final int[] AXES = {Box.X, Box.Y, Box.Z, Box.Y, Box.X};

  /** The moves of one drift, and the E that they leave. */
  record Sequence(List<Move> moves, Vec electric) {}

  static Sequence plain(State s, double h) {
    return new Sequence(List.of(new Move(s.gauge(), s.electric(), h)), s.electric());
  }

  /** One component of E at a time moves its A and turns the other two, which is exact. */
  static Sequence explicit(State s, double h, double e2g) {
    List<Move> moves = new ArrayList<>();
    Vec gauge = s.gauge();
    Vec electric = s.electric();
    for (int axis : AXES) {
      Move move = new Move(gauge, electric.only(axis), axis == Box.Z ? h : h / 2);
      Vec turn = Stencils.toLinks(Stencils.gradientCross(s.axion(), move.electric()));
      electric = electric.plus(turn.times(move.h() * e2g));
      gauge = move.after();
      moves.add(move);
    }
    return new Sequence(moves, electric);
  }

  public Vec after() {
    return gauge.plus(electric.times(h));
  }

  /** Its share of q = dt Q. */
  Scalar charge(Flux flux) {
    return flux.charge(gauge, electric, after()).times(h);
  }

  /** Its share of dt Kⁱ. */
  Vec current() {
    return Stencils.chernSimonsCurrent(gauge, electric).times(h);
  }
}
