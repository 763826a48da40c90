package org.axlat.verification.trial;

import org.axlat.kernel.Epoch;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;

/** A simulation under test. The methods are those of {@link org.axlat.kernel.Simulation}. */
public interface Run extends SiteSource, AutoCloseable {
  Case setting();

  void adopt(Provenance provenance);

  void advance(int steps);

  void stepBack();

  Reading observe();

  Reading observeAndStep();

  ShellTable shells();

  Epoch epoch();

  @Override
  void close();

  default Scalar get(String name) {
    Box box = setting().box();
    double[] values = new double[box.sites()];
    read(name, 0, values, values.length);
    return new Scalar(box, values);
  }

  /** The three components of a vector, such as B4_x, B4_y and B4_z for "B4". */
  default Vec vector(String name) {
    return Vec.of(i -> get(name + "_" + "xyz".charAt(i)));
  }

  default State state() {
    Physics physics = setting().physics();
    State s = State.of(setting().box(), physics, this::get);
    if (physics.chemical() != null) {
      s = s.withMu(observe().get("mu"));
    }
    return physics.expands() ? setting().equations().staggering().at(s, epoch()) : s;
  }
}
