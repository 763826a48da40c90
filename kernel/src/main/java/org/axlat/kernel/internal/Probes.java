package org.axlat.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Derived;
import org.axlat.kernel.internal.blocks.Sweep;
import org.axlat.kernel.internal.stencil.*;

/** Single stencils swept over a whole lattice, for benchmarks. */
public enum Probes {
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
  /** One iterate of the implicit solve. It needs a model with an axion field. */
  ITERATE(10, 3);

  private final int bytesPerSite;

  Probes(int fieldsRead, int fieldsWritten) {
    bytesPerSite = (fieldsRead + fieldsWritten) * Double.BYTES;
  }

  /** Returns the bytes of fields that it reads and writes. Derived values stay in cache. */
  public int bytesPerSite() {
    return bytesPerSite;
  }

  /** Returns one sweep over the fields, which can be run again and again. */
  public Runnable on(Fields fields) {
    List<Stencil> stencils =
        switch (this) {
          case CURL -> derived(fields, Derived.B_X, Derived.B_Y, Derived.B_Z);
          case TWO_POINT -> derived(fields, Derived.E2_X, Derived.E2_Y, Derived.E2_Z);
          case FOUR_POINT -> derived(fields, Derived.B4_X, Derived.B4_Y, Derived.B4_Z);
          case EIGHT_POINT -> derived(fields, Derived.B8_X, Derived.B8_Y, Derived.B8_Z);
          case Q -> derived(fields, Derived.Q);
          case SIN_COS -> List.of(new SineAndCosine());
          case KICK -> List.of(new ChiralKick());
          case DRIFT -> List.of(new Drift());
          case ITERATE -> List.of(new NextIterate());
        };
    fields.parameters.kick = fields.dt();
    fields.parameters.drift = fields.dt();
    fields.parameters.omegas[0] = 1;
    return new Sweep(fields.grid, stencils)::run;
  }

  private static List<Stencil> derived(Fields fields, Derived... components) {
    List<Stencil> stencils = new ArrayList<>();
    for (Derived component : components) {
      stencils.addAll(DerivedFields.stencils(component, fields.model()));
    }
    return stencils;
  }
}
