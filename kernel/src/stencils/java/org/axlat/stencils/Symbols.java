package org.axlat.stencils;

import static org.axlat.stencils.algebra.Expr.inverse;
import static org.axlat.stencils.algebra.Expr.load;
import static org.axlat.stencils.algebra.Expr.symbol;

import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Complex;
import org.axlat.stencils.algebra.Expr;

/** The fields and parameters that the equations are written in. */
final class Symbols {
  static final Links A = i -> load(i.pick(Slot.A_X, Slot.A_Y, Slot.A_Z));
  static final Links E = i -> load(i.pick(Slot.E_X, Slot.E_Y, Slot.E_Z));
  static final Complex PHI = new Complex(load(Slot.PHI_RE), load(Slot.PHI_IM));
  static final Complex PI = new Complex(load(Slot.PI_RE), load(Slot.PI_IM));
  static final Expr AXION = load(Slot.AXION);
  static final Expr AXION_DOT = load(Slot.AXION_DOT);

  /** The time over which momenta change: dt in a step, dt/2 in a measurement. */
  static final Expr KICK = symbol("p.kick");

  /** The time over which coordinates change. */
  static final Expr DRIFT = symbol("p.drift");

  static final Expr DT = symbol("p.dt");
  static final Expr DX = symbol("p.dx");
  static final Expr PER_DX = inverse("p.dx");
  static final Expr B_EXT = symbol("p.externalField");
  static final Expr E2 = symbol("p.e2");
  static final Expr M2 = symbol("p.m2");
  static final Expr LAMBDA = symbol("p.lambda");
  static final Expr MU = symbol("p.mu");
  static final Expr G = symbol("p.g");
  static final Expr CS2 = symbol("p.cs2");
  static final Expr AXION_MASS2 = symbol("p.axionMass2");
  static final Expr DECAY_CONSTANT = symbol("p.decayConstant");
  static final Expr PER_DECAY_CONSTANT = inverse("p.decayConstant");

  /** A field with one component per axis. */
  interface Links {
    Expr along(Axis i);
  }

  private Symbols() {}
}
