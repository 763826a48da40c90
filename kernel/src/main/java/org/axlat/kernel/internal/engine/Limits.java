package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.compiler.Interpreter;

/** The bounds that the declared {@link Stiffness}es set on the step. */
public final class Limits {
  /** The step from which a run is unstable, and that above which it is near. */
  public record Limit(String cause, double largest, double advised) {}

  private Limits() {}

  /** Collective: for the present fields and scale factor. */
  public static List<Limit> of(Engine engine) {
    engine.settle();
    Interpreter interpreter = engine.interpreter();
    Map<Expr, Double> maxima = new HashMap<>();
    Stiffness.Survey survey =
        new Stiffness.Survey() {
          @Override
          public double mean(Expr formula) {
            return formula.isUniform()
                ? interpreter.parameters().evaluate(formula)
                : interpreter.sum(formula) / (double) engine.grid().box().sites();
          }

          @Override
          public double largest(Expr formula) {
            // Twice its positive part, without a comparison, which the interpreter is slow at.
            Expr positive = formula.kept().plus(Expr.node(Op.ABS, formula));
            return formula.isUniform()
                ? Math.max(0, mean(formula))
                : maxima.computeIfAbsent(positive, interpreter::largest) / 2;
          }
        };
    double phase = engine.equations().composition().largestPhase;
    List<Limit> limits = new ArrayList<>();
    for (Stiffness stiffness : engine.equations().stiffnesses()) {
      double largest = phase / Math.sqrt(Math.max(0, stiffness.certain(survey)));
      double advised = phase / Math.sqrt(stiffness.feared(survey));
      limits.add(new Limit(stiffness.cause(), largest, Math.min(largest, advised)));
    }
    return limits;
  }

  /** Returns the step from which a free mode is unstable, at step 0 and with all fields zero. */
  public static double ofFreeModes(Equations equations) {
    Parameters parameters = equations.parameters();
    for (Half half : Half.values()) {
      parameters.set(half.scale, 1);
      parameters.set(half.lapse, 1);
    }
    equations.remembered.keySet().forEach(symbol -> parameters.set(symbol, 0));
    equations.stateSums.keySet().forEach(gather -> parameters.set(gather.total().symbol(), 0));
    equations.definitions.forEach((key, value) -> parameters.set(key, parameters.evaluate(value)));
    UnaryOperator<Expr> empty =
        Graph.rewrite(
            (_, node) ->
                node.op() == Op.LOAD ? Expr.ZERO : node.op() == Op.DOWN ? node.operand(0) : node);
    Stiffness.Survey survey =
        new Stiffness.Survey() {
          @Override
          public double mean(Expr formula) {
            return parameters.evaluate(empty.apply(formula));
          }

          @Override
          public double largest(Expr formula) {
            return Math.max(0, mean(formula));
          }
        };
    double stiffest = 0;
    for (Stiffness stiffness : equations.stiffnesses()) {
      // A potential such as 1/a has no curvature at zero, and its runs start elsewhere.
      double omega2 = stiffness.certain(survey);
      stiffest = Double.isFinite(omega2) ? Math.max(stiffest, omega2) : stiffest;
    }
    return equations.composition().largestPhase / Math.sqrt(stiffest);
  }
}
