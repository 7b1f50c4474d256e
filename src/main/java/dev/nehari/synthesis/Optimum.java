package dev.nehari.synthesis;

import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;

/**
 * An optimal value with a controller that achieves it, at one working precision.
 *
 * @param value the least value of the objective
 * @param controller the controller
 */
public record Optimum(Real value, Controller controller) {}
