package org.axlat.verification.trial;

import org.axlat.kernel.Derived;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Observable;
import org.axlat.kernel.SiteValue;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.State;

/** A simulation under test. */
public interface Run extends SiteSource, AutoCloseable {
  Case setting();

  void advance(int steps);

  Measurement measure();

  @Override
  void close();

  default Scalar get(SiteValue value) {
    Box box = setting().box();
    double[] values = new double[box.sites()];
    read(value, 0, values, values.length);
    return new Scalar(box, values);
  }

  default Vec get(Derived x, Derived y, Derived z) {
    return new Vec(get(x), get(y), get(z));
  }

  default State state() {
    State fields = State.of(setting().box(), setting().model(), this::get);
    return setting().model().hasChemicalPotential()
        ? fields.withMu(measure().get(Observable.MU))
        : fields;
  }
}
