package dev.nehari.crosscheck;

import dev.nehari.analysis.Loop;
import dev.nehari.analysis.Metric;
import dev.nehari.analysis.Peak;
import dev.nehari.analysis.Response;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.input.MatrixField;
import dev.nehari.lemma.DualFactor;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.GeneralTheorem;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Judges a controller by what it does, in any realisation and of any order. */
final class ControllerJudge {
  private final Reference reference;
  private final Standard standard;
  private final Model model;
  private final DualFactor dual;
  private final Real optimal;
  private final List<String> remarks = new ArrayList<>();

  ControllerJudge(Reference reference, Standard standard) {
    this.reference = reference;
    this.standard = standard;
    Precision wide = reference.model().precision().plus(3 * standard.bits());
    model = reference.reduction().plant().at(wide);
    dual = DualFactor.of(model);
    optimal = reference.value(Quantity.RATIO).get(0, 0);
  }

  /** What was seen of the controller, as sentences. */
  List<String> remarks() {
    return remarks;
  }

  /**
   * The digits of the ratio that the optimal controller keeps, when it is made for a perturbed
   * plant and then rounded.
   */
  double attainable() {
    double digits = standard.digits();
    Random random = new Random(2);
    try {
      for (Model other : reference.perturbed()) {
        Controller made = GeneralTheorem.of(other).optimum().controller();
        StateSpace part = made.feedforward();
        Controller rounded =
            new Controller(
                reference.perturb(made.kx(), random),
                new StateSpace(
                    reference.perturb(part.a(), random),
                    reference.perturb(part.b(), random),
                    reference.perturb(part.c(), random)));
        if (!rounded.stabilises(model)) {
          return 0;
        }
        for (Complex z :
            List.of(Complex.ONE, new Complex(Real.ZERO, Real.ONE), Complex.ONE.negate())) {
          digits = Math.min(digits, digitsOf(Response.of(dual, rounded, z).ratio()));
        }
      }
      return digits;
    } catch (UndecidedException noLongerSolvable) {
      return 0;
    }
  }

  private double digitsOf(Real achieved) {
    return reference.digits(achieved.minus(optimal, model.precision()), optimal);
  }

  /**
   * The digits to which the controller achieves the optimal ratio: none if it is unstable or not
   * strictly causal.
   */
  double digits(Submission submission) {
    Controller whole = read(submission);
    Matrix selection = reference.reduction().selection().at(model.precision());
    Controller controller = whole.fedThrough(selection);
    if (!whole.feedforward().d().isZero()) {
      remarks.add("The controller is not strictly causal: D is not 0, so u uses the present w.");
      return 0;
    }
    if (!controller.stabilises(model)) {
      remarks.add(
          whole.feedforward().isStable()
              ? "The closed loop is unstable: A - Bu Kx has a mode on or outside the unit circle."
              : "The closed loop is unstable: the controller's own A has a mode on or outside the"
                  + " unit circle.");
      explain(controller);
      return 0;
    }
    Real floor =
        optimal.scaled(
            -(long) Math.max(standard.bits() + 2, 3.33 * standard.required().orElse(0.0) + 4));
    Real achieved =
        Peak.of(
            Loop.of(dual, controller),
            Metric.RATIO,
            value -> value.minus(optimal, model.precision()).abs().scaled(-10).max(floor));
    double digits = Math.min(digitsOf(achieved), leak(whole, selection));
    int shown = Math.min(standard.referenceDigits(), (int) digitsOf(achieved) + 2);
    remarks.add(
        "The controller is stable and strictly causal, and achieves a ratio of about "
            + Decimals.format(Decimals.round(achieved, Math.min(shown, (int) standard.digits())))
            + ", where the optimum is "
            + Decimals.format(Decimals.round(optimal, shown))
            + ".");
    if (digits < 2) {
      explain(controller);
    }
    return digits;
  }

  /**
   * A controller must not answer a w that Bw annuls, since the clairvoyant one pays nothing for it.
   */
  private double leak(Controller whole, Matrix selection) {
    ComplexMatrix response = whole.feedforward().at(new Complex(Real.of(0.6), Real.of(0.8)));
    Real leak =
        response
            .minus(
                response
                    .times(selection)
                    .times(reference.reduction().mixing().at(model.precision())))
            .maxAbs();
    double digits =
        reference.digits(
            leak,
            response
                .maxAbs()
                .max(whole.kx().times(model.bw()).maxAbs())
                .max(leak.isZero() ? Real.ONE : leak));
    if (digits < standard.digits() - standard.margin()) {
      remarks.add("The controller answers a w with Bw w = 0, for which no ratio is finite.");
    }
    return digits;
  }

  private void explain(Controller controller) {
    Matrix gain = reference.value(Quantity.KLQR);
    if (!gain.isZero()
        && reference.commonDigits(Quantity.KLQR, controller.kx().negate(), gain) > 3) {
      remarks.add("Likely cause: the gain's sign is reversed. The law is u = -Kx x + C xi + D w.");
    } else if (reference.gainIsNotUnique()) {
      remarks.add("Likely cause: " + Checker.SINGULAR_GAIN + ".");
    }
  }

  /** A matrix that is left out or empty is zero. */
  private Controller read(Submission submission) {
    int inputs = model.bu().columns();
    int disturbances = reference.reduction().mixing().columns();
    int order = submission.field("A").map(field -> field.matrix().columns()).orElse(0);
    Limits.requireDimension("half the controller's order", order / 2);
    return new Controller(
        part(submission, "Kx", inputs, model.states()),
        new StateSpace(
            part(submission, "A", order, order),
            part(submission, "B", order, disturbances),
            part(submission, "C", inputs, order),
            part(submission, "D", inputs, disturbances)));
  }

  private Matrix part(Submission submission, String name, int rows, int columns) {
    Optional<MatrixField> given =
        submission
            .field(name)
            .filter(
                field ->
                    !(field.matrix().isZero()
                        && (field.form() == MatrixField.Form.NUMBER
                            || field.matrix().columns() == 0)));
    Matrix matrix =
        given
            .map(field -> field.shaped(rows, columns).at(model.precision()))
            .orElse(Matrix.zeros(rows, columns, model.precision()));
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw new InvalidInputException(
          "its "
              + name
              + " must be "
              + rows
              + "x"
              + columns
              + ", found "
              + matrix.shape()
              + (matrix.rows() == columns && matrix.columns() == rows
                  ? ", so it may be transposed"
                  : ""));
    }
    return matrix;
  }
}
