package dev.nehari.base;

/**
 * No answer could be given within the precision or the time allowed. It does not say that there is
 * none. The command exits with 3.
 */
public class UndecidedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the obstruction. */
  public UndecidedException(String message) {
    super(message);
  }
}
