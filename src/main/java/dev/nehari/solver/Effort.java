package dev.nehari.solver;

import dev.nehari.base.Internal;
import dev.nehari.base.Limits;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Plant;

/**
 * The working precisions that a plant and a number of digits call for.
 *
 * @param digits the digits promised
 * @param height the plant's {@link Plant#height}
 * @param size the largest of its dimensions
 */
@Internal
public record Effort(int digits, int height, int size) {
  /** The bits by which a second run exceeds the first, and the first the digits promised. */
  public static final int STEP = 64;

  private static final int MAX_BITS = 1 << 19;

  /** About how many matrices a run holds at once, the powers of the closed loops included. */
  private static final int MATRICES = 100;

  /** Refuses digits out of range, and a job that cannot fit in memory. */
  public static Effort of(Plant plant, int digits) {
    Limits.requireDigits(digits);
    Effort effort =
        new Effort(
            digits,
            plant.height(),
            Math.max(plant.states(), Math.max(plant.inputs(), plant.disturbances())));
    Limits.requireMemory(
        "a plant of size " + effort.size + " at " + digits + " digits",
        effort.numbers(),
        effort.proving().bits());
    return effort;
  }

  /** The bits that must be right for the digits, once rounded, to be within one unit. */
  public int neededBits() {
    return Precision.ofDigits(digits).bits() + 10;
  }

  /**
   * The first precision. It holds every digit of the plant, or two runs could agree on a rounded
   * one.
   */
  public Precision start() {
    return new Precision(Math.max(neededBits(), height) + STEP);
  }

  /**
   * The first precision of a run that is certified, whose bounds use up more bits the larger the
   * plant is.
   */
  public Precision proving() {
    return start().plus(Math.min(200, 40 * (32 - Integer.numberOfLeadingZeros(size))));
  }

  /**
   * The precision from which a quantity in the lower half of the bits may be called zero: it is
   * then below the last promised digit of any product of four of the plant's numbers.
   */
  public Precision sceptical() {
    return new Precision(2 * (neededBits() + 4 * height + STEP));
  }

  /** Whether a run at this precision is within the limits of precision and memory. */
  public boolean allows(Precision precision) {
    long limit = Math.min(MAX_BITS, 4L * sceptical().bits() + 8L * size * height + 4096);
    return precision.bits() <= limit && Limits.fitsInMemory(numbers(), precision.bits());
  }

  private double numbers() {
    return (double) MATRICES * size * size;
  }
}
