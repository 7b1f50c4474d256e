package dev.nehari.base;

/** The limits on input, past which it is refused. */
@Internal
public final class Limits {
  public static final int DIMENSION = 500;
  public static final int DIGITS = 10_000;
  public static final int FILE_BYTES = 64 << 20;
  public static final int NUMBER_LENGTH = 20_000;
  public static final int EXPONENT = 10_000;
  public static final int NESTING = 32;

  /** The longest side of any matrix in a file: that of the controller of the largest plant. */
  public static final int SIDE = 2 * DIMENSION;

  private Limits() {}

  /** Why a matrix with a side of this length is refused. */
  public static String sideTooLong(long side) {
    return "a matrix has at least "
        + side
        + " rows or columns, and the limit is "
        + DIMENSION
        + " states, inputs or disturbances";
  }

  /** Refuses a number of digits that is out of range. */
  public static void requireDigits(int digits) {
    if (digits < 1 || digits > DIGITS) {
      throw new InvalidInputException(
          "digits must be from 1 to the limit of " + DIGITS + ", found " + digits);
    }
  }

  /** Refuses a count of states, inputs or disturbances that is past the limit. */
  public static void requireDimension(String what, long count) {
    if (count > DIMENSION) {
      throw new InvalidInputException(
          what + ": found " + count + ", and the limit is " + DIMENSION);
    }
  }

  /** Whether this many numbers of this many bits fit in the heap. */
  public static boolean fitsInMemory(double numbers, int bits) {
    return bytes(numbers, bits) <= (double) Runtime.getRuntime().maxMemory();
  }

  /** Refuses a job that holds more numbers at once than the heap has room for. */
  public static void requireMemory(String job, double numbers, int bits) {
    if (!fitsInMemory(numbers, bits)) {
      throw new InvalidInputException(
          job
              + " needs about "
              + (long) (bytes(numbers, bits) / (1 << 20))
              + " MB, and "
              + memoryAdvice());
    }
  }

  /** The heap's limit and how a computation can keep to it, as the end of a sentence. */
  public static String memoryAdvice() {
    return advice("Ask for fewer digits, or raise");
  }

  /** The same where the digits do not matter, as in reading a file. */
  public static String heapAdvice() {
    return advice("Raise");
  }

  private static String advice(String remedy) {
    return "the memory limit is "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. "
        + remedy
        + " it with java -Xmx (NEHARI_JAVA_OPTS=-Xmx8g for the launcher)";
  }

  private static double bytes(double numbers, int bits) {
    return numbers * (96 + bits / 8.0);
  }
}
