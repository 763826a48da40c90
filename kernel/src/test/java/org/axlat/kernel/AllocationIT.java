package org.axlat.kernel;

import java.util.EnumSet;
import org.junit.jupiter.api.Test;

class AllocationIT {
  @Test
  void noOtherKindOfTheoryAllocatesEither() throws Exception {
    AllocationTest.assertWarm(EnumSet.complementOf(EnumSet.copyOf(AllocationTest.QUICK)));
  }
}
