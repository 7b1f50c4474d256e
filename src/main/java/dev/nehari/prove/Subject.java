package dev.nehari.prove;

import dev.nehari.audit.Certificate.Controller;
import dev.nehari.audit.Fractions;
import dev.nehari.document.FractionMatrices;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Plant;
import dev.nehari.system.StateSpace;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The controller of a certificate, with what it is to meet.
 *
 * @param law the controller, for a number of guard digits
 * @param value bounds around what it achieves
 * @param epsilon the ε at which it does
 */
record Subject(IntFunction<Controller> law, Interval value, Rational epsilon) {
  /** The optimal controller, rounded. For the ratio it ignores exactly the w that Bw ignores. */
  static Subject optimal(Problem problem) {
    Plant plant = problem.plant();
    Designer designer = new Designer(plant, problem.causality(), problem.digits() + 2);
    Columns columns =
        problem.objective() == Objective.RATIO && plant.epsilon().signum() == 0
            ? Columns.independent(plant.bw())
            : Columns.all(plant.bw());
    Interval value = problem.optimum();
    return new Subject(
        guard -> {
          int digits = value.places() + guard;
          Precision precision =
              Precision.ofDigits(3 * digits + guard).max(designer.effort().start());
          dev.nehari.system.Controller exact =
              designer.design(problem.objective(), precision).controller();
          StateSpace system = exact.feedforward();
          Function<Matrix, Fractions> rounded =
              matrix -> Grid.keeping(digits, matrix).round(matrix);
          Function<Matrix, Fractions> fed =
              matrix -> {
                Matrix kept = matrix.times(columns.selection().at(precision));
                return FractionMatrices.of(
                    Grid.keeping(digits, kept).exact(kept).times(columns.mixing()));
              };
          return new Controller(
              rounded.apply(system.a()),
              fed.apply(system.b()),
              rounded.apply(system.c()),
              fed.apply(system.d()),
              rounded.apply(exact.kx()));
        },
        value,
        plant.epsilon());
  }

  static Subject given(Problem problem, Controller law) {
    return new Subject(guard -> law, problem.optimum(), problem.plant().epsilon());
  }
}
