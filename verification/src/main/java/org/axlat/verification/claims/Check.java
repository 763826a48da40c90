package org.axlat.verification.claims;

/**
 * The outcome of one claim in one case.
 *
 * @param claim what was checked
 * @param caseName the model, box and state
 * @param residual by how much the claim was missed
 * @param detail the worst site or another finding; may be empty
 */
public record Check(Claim claim, String caseName, double residual, String detail) {
  /** Returns whether the residual is within the tolerance, which NaN is not. */
  public boolean passed() {
    return residual <= claim.tolerance();
  }
}
