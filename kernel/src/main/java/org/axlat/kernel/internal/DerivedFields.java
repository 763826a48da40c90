package org.axlat.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Field;
import org.axlat.kernel.Model;
import org.axlat.kernel.SiteValue;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.stencil.*;

/** Computes rows of derived fields in one member's workspace. */
record DerivedFields(BlockGrid grid, Model model, int member) implements State.RowReader {
  private static final List<RowSlot> KICKED =
      List.of(RowSlot.KICKED_X, RowSlot.KICKED_Y, RowSlot.KICKED_Z);

  @Override
  public void read(SiteValue value, int y, int z, double[] values) {
    if (value instanceof Derived derived) {
      grid.computeRow(member, stencils(derived, model), y, z, RowSlot.RESULT, values);
    } else {
      grid.readRow(Slots.of((Field) value), y, z, values);
    }
  }

  @Override
  public void readElectricAtStep(int axis, int y, int z, double[] values) {
    List<Stencil> stencils = new ArrayList<>();
    if (model.hasHiggs()) {
      stencils.add(new HiggsCurrent());
    }
    stencils.addAll(
        model.hasAxion()
            ? List.of(new AxionKick(), new GradientKick())
            : List.of(new ChiralKick()));
    grid.computeRow(member, stencils, y, z, KICKED.get(axis), values);
  }

  static List<Stencil> stencils(Derived derived, Model model) {
    return switch (derived) {
      case B_X -> List.of(new MagneticX());
      case B_Y -> List.of(new MagneticY());
      case B_Z -> List.of(new MagneticZ());
      case B4_X -> List.of(new FourPointX());
      case B4_Y -> List.of(new FourPointY());
      case B4_Z -> List.of(new FourPointZ());
      case B8_X -> List.of(new EightPointX());
      case B8_Y -> List.of(new EightPointY());
      case B8_Z -> List.of(new EightPointZ());
      case E2_X -> List.of(new TwoPointX());
      case E2_Y -> List.of(new TwoPointY());
      case E2_Z -> List.of(new TwoPointZ());
      case Q -> List.of(new ChargeDensity());
      case K_0 -> List.of(new ChernSimonsDensity());
      case K_0_BEFORE -> List.of(new EarlierChernSimonsDensity());
      case K_X -> List.of(new ChernSimonsCurrentX());
      case K_Y -> List.of(new ChernSimonsCurrentY());
      case K_Z -> List.of(new ChernSimonsCurrentZ());
      case GAUSS -> gaussResidual(model);
    };
  }

  private static List<Stencil> gaussResidual(Model model) {
    List<Stencil> stencils = new ArrayList<>();
    if (model.hasHiggs()) {
      stencils.add(new HiggsCharge());
    }
    if (model.hasAxion()) {
      stencils.addAll(axionCharge());
    }
    stencils.add(new GaussResidual());
    return stencils;
  }

  static List<Stencil> axionCharge() {
    return List.of(new AxionChargeX(), new AxionChargeY(), new AxionChargeZ());
  }
}
