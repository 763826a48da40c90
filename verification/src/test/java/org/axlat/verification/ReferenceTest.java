package org.axlat.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.axlat.kernel.Field;
import org.axlat.kernel.Observable;
import org.axlat.verification.reference.Reference;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void endsWhereTheKernelDoes() {
    Case setting = new Case(Case.WITH_FLUX, Case.HIGGS_MU);
    State start = RandomStates.obeyingGauss(setting);
    Reference reference = new Reference(setting.lattice(), setting.model(), setting.dt());
    setting.model().fields().forEach(field -> reference.write(field, start.get(field).toArray()));
    reference.advance(5);
    try (Run run = Kernel.SIMD.start(setting, start)) {
      run.advance(5);
      for (Field field : setting.model().fields()) {
        assertArrayEquals(run.get(field).toArray(), reference.read(field), 1e-13);
      }
      assertEquals(run.measure().get(Observable.MU), reference.mu(), 1e-13);
      assertEquals(run.measure().get(Observable.N_CS), reference.chernSimons(), 1e-15);
    }
  }

  @Test
  void refusesAFieldOfTheWrongLengthOrModel() {
    Reference reference = new Reference(Case.PLAIN, Case.MAXWELL, 0.1);
    assertThrows(IllegalArgumentException.class, () -> reference.write(Field.A_X, new double[3]));
    assertThrows(IllegalArgumentException.class, () -> reference.read(Field.AXION));
  }
}
