package org.axlat.kernel;

/**
 * Something that a {@link Theory} has by name.
 *
 * @param name its column in files
 * @param description what it is, and when it lives for a state at step n
 * @param role what kind of thing it is
 */
public record Quantity(String name, String description, Role role) {
  /** The kinds. */
  public enum Role {
    /** Part of a state. */
    FIELD,
    /** Computed from a state, at each site. */
    DERIVED,
    /** The sum of the parts of the energy. */
    ENERGY,
    /** One of those parts. */
    ENERGY_PART,
    /** Zero in an exact run with expansion, where the energy is not conserved. */
    RESIDUAL,
    /** Any other observable or spectrum. */
    OTHER
  }
}
