package org.axlat.verification.state;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.fields.Stencils.backwardDivergence;
import static org.axlat.verification.fields.Stencils.centredCurl;
import static org.axlat.verification.fields.Stencils.centredDivergence;
import static org.axlat.verification.fields.Stencils.chernSimonsCurrent;
import static org.axlat.verification.fields.Stencils.eightPoint;
import static org.axlat.verification.fields.Stencils.forwardCurl;
import static org.axlat.verification.fields.Stencils.forwardDivergence;
import static org.axlat.verification.fields.Stencils.fourPoint;
import static org.axlat.verification.fields.Stencils.twoPoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Outline;
import org.axlat.verification.trial.SiteSource;

/** What holds at every site of one state. It reads block by block, so any size will do. */
public final class StateChecks {
  static final Claim FINITE = exact("finite", 0, "no field holds NaN or infinity");
  static final Claim DIV_B = exact("bianchi-div-b", 32, "div+ B = 0");
  static final Claim DIV_B4 = exact("bianchi-div-b4", 32, "centred div B4 = 0");
  static final Claim DIV_B8 = exact("bianchi-div-b8", 32, "div- B8 = 0");
  public static final Claim FARADAY = exact("bianchi-faraday", 32, "D0+ B = curl+ E");
  static final Claim FARADAY_B4 = exact("bianchi-faraday-b4", 32, "D0+ B4 = centred curl E2");
  static final Claim TOPOLOGICAL = exact("q-is-div-k", 32, "Q = D0+ K0 + div+ K at every site");
  static final Claim FIELD_B = exact("field-b", 16, "the kernel's B, B4, B8 are the paper's");
  static final Claim FIELD_E = exact("field-e2", 16, "the kernel's E2 is the paper's");
  static final Claim FIELD_Q = exact("field-q", 16, "the kernel's Q is the paper's");
  static final Claim FIELD_K = exact("field-k", 16, "the kernel's K0 and K are the paper's");
  static final Claim FIELD_GAUSS =
      exact("field-gauss", 32, "the kernel's Gauss residual is the reference's");
  public static final Claim GAUSS = exact("gauss", 64, "Gauss's law");

  private final Rows rows;
  private final Outline outline;
  private final double scaleFactor;
  private final Claim gauss;
  private final Map<Claim, WorstSite> worst = new LinkedHashMap<>();
  private final TotalFlux totalFlux;

  /** Takes the claim for Gauss's law, whose rounding grows with the steps behind the state. */
  public StateChecks(SiteSource source, Outline outline, double scaleFactor, Claim gauss) {
    rows = new Rows(source, outline.lattice().nx());
    this.outline = outline;
    this.scaleFactor = scaleFactor;
    this.gauss = gauss;
    totalFlux = new TotalFlux(outline.lattice());
  }

  /** Progress gets the share of the work done. */
  public List<Check> run(String caseName, DoubleConsumer progress) {
    return run(caseName, Block.cover(outline.lattice()), progress);
  }

  public List<Check> run(String caseName, List<Block> blocks, DoubleConsumer progress) {
    for (int i = 0; i < blocks.size(); i++) {
      new InBlock(blocks.get(i)).check();
      progress.accept((i + 1.0) / blocks.size());
    }
    List<Check> checks = new ArrayList<>();
    worst.forEach((claim, site) -> checks.add(site.check(claim, caseName)));
    checks.add(totalFlux.check(caseName));
    return checks;
  }

  private static final class WorstSite {
    private double miss;
    private double terms;
    private String where = "";

    /** The first NaN stays the worst. */
    boolean isBeatenBy(double candidate) {
      return !(candidate <= miss) && !Double.isNaN(miss);
    }

    Check check(Claim claim, String caseName) {
      return new Check(claim, caseName, Claim.relative(miss, terms), where);
    }
  }

  private final class InBlock {
    private final Block block;
    private final int[] innerSites;
    private final double dt = outline.stepping().dt();
    private final Flux flux;
    private final State s;
    private final Sizes size;

    InBlock(Block block) {
      this.block = block;
      innerSites = block.innerSites();
      Box box = block.box();
      // No identity of one state holds a link phase, so the background is left out.
      flux = new Flux(box.uniform(outline.lattice().externalField()), Vec.of(_ -> box.uniform(0)));
      s = State.of(box, outline.fields(), this::read);
      size = Sizes.of(outline.gaussLaw(flux), s, weight(-1), weight(1));
    }

    private double weight(int p) {
      return dt * StrictMath.pow(scaleFactor, outline.alpha() + p);
    }

    void check() {
      for (String field : outline.fields()) {
        expectZero(FINITE, field, s.get(field).times(0), 1);
      }
      Scalar gaussResidual = outline.gaussLaw(flux).residual(s);
      expectZero(gauss, "", gaussResidual, size.gauss());

      double dx = block.box().dx();
      Vec b = vector("B");
      Vec b4 = vector("B4");
      Vec b8 = vector("B8");
      Vec e2 = vector("E2");
      expectZero(DIV_B, "", forwardDivergence(b), size.magnetic() / dx);
      expectZero(DIV_B4, "", centredDivergence(b4), size.magnetic() / dx);
      expectZero(DIV_B8, "", backwardDivergence(b8), size.magnetic() / dx);
      totalFlux.add(block, innerSites, b, size.magnetic());

      Scalar q = read("Q");
      Scalar k0 = read("K_0");
      Scalar k0Before = read("K_0_before");
      Vec k = vector("K");
      double density = size.gauge() * size.magnetic();
      Scalar divergence = k0.minus(k0Before).times(1 / dt).plus(forwardDivergence(k));
      expectZero(TOPOLOGICAL, "", q.minus(divergence), density / dt);

      Vec paperB = flux.magnetic(s.gauge());
      expectEqual(FIELD_B, "B", b, paperB, size.magnetic());
      expectEqual(FIELD_B, "B4", b4, fourPoint(paperB), size.magnetic());
      expectEqual(FIELD_B, "B8", b8, eightPoint(paperB), size.magnetic());
      expectEqual(FIELD_E, "", e2, twoPoint(s.electric()), size.electric());
      expectZero(FIELD_K, "K_0", k0.minus(flux.chernSimonsDensity(s.gauge())), density);
      expectZero(FIELD_GAUSS, "", read("gauss_residual").minus(gaussResidual), size.gauss());

      // The A(n − 1) of any other step depends on sites beyond the rim.
      if (outline.takesThePapersStep()) {
        Vec before = s.gauge().minus(s.electric().times(dt));
        faraday(b, b4, e2, flux.magnetic(before));
        Scalar paperQ = flux.charge(before, s.electric(), s.gauge());
        expectZero(FIELD_Q, "", q.minus(paperQ), size.electric() * size.magnetic());
        expectZero(FIELD_K, "K_0_before", k0Before.minus(flux.chernSimonsDensity(before)), density);
        Vec paperK = chernSimonsCurrent(before, s.electric());
        expectEqual(FIELD_K, "K", k, paperK, size.gauge() * size.electric());
      }
    }

    private void faraday(Vec b, Vec b4, Vec e2, Vec bBefore) {
      Vec bRate = b.minus(bBefore).times(1 / dt);
      expectEqual(FARADAY, "", bRate, forwardCurl(s.electric()), size.magnetic() / dt);
      Vec b4Rate = b4.minus(fourPoint(bBefore)).times(1 / dt);
      expectEqual(FARADAY_B4, "", b4Rate, centredCurl(e2), size.magnetic() / dt);
    }

    private Scalar read(String name) {
      return block.read(rows, name);
    }

    private Vec vector(String name) {
      return Vec.of(i -> read(name + "_" + "xyz".charAt(i)));
    }

    private void expectEqual(Claim claim, String what, Vec left, Vec right, double terms) {
      expectZero(claim, what, left.minus(right).largestComponent(), terms);
    }

    private void expectZero(Claim claim, String what, Scalar miss, double terms) {
      WorstSite record = worst.computeIfAbsent(claim, _ -> new WorstSite());
      record.terms = Math.max(record.terms, terms);
      int found = -1;
      for (int site : innerSites) {
        if (record.isBeatenBy(Math.abs(miss.at(site)))) {
          record.miss = Math.abs(miss.at(site));
          found = site;
        }
      }
      if (found >= 0) {
        record.where =
            String.format(
                Locale.ROOT,
                "worst at site (%d, %d, %d)%s",
                block.position(found, Box.X),
                block.position(found, Box.Y),
                block.position(found, Box.Z),
                what.isEmpty() ? "" : " in " + what);
      }
    }
  }
}
