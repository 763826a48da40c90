package org.axlat.kernel;

/**
 * Fields that the vector stencils compute from a state, in every model. Magnetic ones include
 * B_ext.
 */
public enum Derived implements SiteValue {
  B_X("B_x", "magnetic field along x on its plaquette, at step n"),
  B_Y("B_y", "magnetic field along y on its plaquette, at step n"),
  B_Z("B_z", "magnetic field along z on its plaquette, at step n"),
  B4_X("B4_x", "four-point average of B_x on the site, at step n"),
  B4_Y("B4_y", "four-point average of B_y on the site, at step n"),
  B4_Z("B4_z", "four-point average of B_z on the site, at step n"),
  B8_X("B8_x", "eight-point average of B_x on the link up x, at step n"),
  B8_Y("B8_y", "eight-point average of B_y on the link up y, at step n"),
  B8_Z("B8_z", "eight-point average of B_z on the link up z, at step n"),
  E2_X("E2_x", "two-point average of E_x on the site, at step n - 1/2"),
  E2_Y("E2_y", "two-point average of E_y on the site, at step n - 1/2"),
  E2_Z("E2_z", "two-point average of E_z on the site, at step n - 1/2"),
  Q("Q", "topological charge density E.B on the site, at step n - 1/2"),
  K_0("K_0", "Chern-Simons density on the site, at step n"),
  K_0_BEFORE("K_0_before", "Chern-Simons density on the site, at step n - 1"),
  K_X("K_x", "Chern-Simons current on the link down x, at step n - 1/2"),
  K_Y("K_y", "Chern-Simons current on the link down y, at step n - 1/2"),
  K_Z("K_z", "Chern-Simons current on the link down z, at step n - 1/2"),
  GAUSS("gauss_residual", "left minus right side of Gauss's law on the site, at step n - 1/2");

  private final String column;
  private final String description;

  Derived(String column, String description) {
    this.column = column;
    this.description = description;
  }

  @Override
  public String column() {
    return column;
  }

  @Override
  public String description() {
    return description;
  }
}
