package dev.nehari.base;

/** The input is at fault, and the message says how. The command exits with 2. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the cause in the user's terms. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Takes the message for the user, and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
