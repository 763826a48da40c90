package org.axlat.verification.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;

/** The terms of the Hamiltonian, by the half of the step that holds them fixed. */
record Energies(Physics physics, Flux flux) {
  List<Term> ofKick(State s) {
    List<Term> terms = new ArrayList<>();
    Vec b = flux.magnetic(s.gauge());
    terms.add(new Term("energy_magnetic", -1, b.dot(b).times(0.5 / physics.e2())));
    if (physics.higgs() != null) {
      Curve higgs = physics.higgs();
      List<Complex> u = flux.links(s.gauge());
      Complex phi = s.phi();
      double dx = phi.re().box().dx();
      Scalar gradient = Vec.sum(i -> u.get(i).times(phi.up(i)).minus(phi).times(1 / dx).norm2());
      terms.add(new Term("energy_higgs_gradient", 1, gradient));
      terms.add(new Term("energy_higgs_potential", 3, phi.norm2().map(higgs.value())));
    }
    if (physics.chemical() != null) {
      ChemicalPotential chemical = physics.chemical();
      double muT = s.mu() * chemical.temperature();
      terms.add(new Term("energy_mu", -1, b.x().box().uniform(muT * muT / 24)));
    }
    if (physics.axion() != null) {
      AxionTerms axion = physics.axion();
      terms.add(
          new Term("energy_axion_kinetic", -3, s.axionDot().squared().times(0.5 / axion.cs2())));
    }
    return terms;
  }

  /** E² is given, because the explicit drift holds one component fixed at a time. */
  List<Term> ofDrift(State s, Scalar electricSquared) {
    List<Term> terms = new ArrayList<>();
    terms.add(new Term("energy_electric", -1, electricSquared.times(0.5 / physics.e2())));
    if (physics.higgs() != null) {
      terms.add(new Term("energy_higgs_kinetic", -3, s.pi().norm2()));
    }
    if (physics.axion() != null) {
      AxionTerms axion = physics.axion();
      Vec slope = Stencils.gradient(s.axion());
      terms.add(new Term("energy_axion_gradient", 1, slope.dot(slope).times(0.5)));
      terms.add(new Term("energy_axion_potential", 3, s.axion().map(axion.potential().value())));
    }
    return terms;
  }

  /** Every term, of fields at one time. */
  List<Term> all(State s) {
    return Stream.concat(ofKick(s).stream(), ofDrift(s, s.electric().dot(s.electric())).stream())
        .toList();
  }
}
