package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in MATLAB-style text, which knows its comments and continued lines. */
final class ScriptScanner {
  static final char END = '\0';

  private final String text;
  private int at;

  ScriptScanner(String text) {
    this.text = text;
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  /** Passes the next character if it is one of these. */
  boolean take(String any) {
    boolean found = any.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes what matches here, if anything does. */
  Optional<String> take(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    at = match.end();
    return Optional.of(match.group());
  }

  void expect(char wanted) {
    skipSpace();
    if (!take(String.valueOf(wanted))) {
      throw unexpected("\"" + wanted + "\"");
    }
  }

  /**
   * Passes spaces, comments and continuations, but not the end of a line. Says whether there were
   * any.
   */
  boolean skipSpace() {
    int before = at;
    while (true) {
      if (text.startsWith("...", at)) {
        at = Math.min(text.length(), lineEnd() + 1);
      } else if (peek() == '%' || peek() == '#') {
        skipComment();
      } else if (!take(" \t\f\u00a0\u202f\u200b")) {
        return at > before;
      }
    }
  }

  /** A line that holds only %{ opens a block, which may have others inside it. */
  private void skipComment() {
    int open = 0;
    do {
      String line = text.substring(text.lastIndexOf('\n', at - 1) + 1, lineEnd()).strip();
      open +=
          line.equals("%{") || line.equals("#{")
              ? 1
              : open > 0 && (line.equals("%}") || line.equals("#}")) ? -1 : 0;
      at = Math.min(text.length(), lineEnd() + (open > 0 ? 1 : 0));
    } while (open > 0 && at < text.length());
    if (open > 0) {
      throw problem("a block comment is not closed");
    }
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  /** The text between two quotes, in which a doubled quote stands for one. */
  String quoted() {
    String quote = String.valueOf(text.charAt(at++));
    StringBuilder content = new StringBuilder();
    while (!take(quote) || peek() == quote.charAt(0)) {
      if (peek() == END || peek() == '\n') {
        throw problem("a quote is not closed");
      }
      content.append(text.charAt(at++));
    }
    return content.toString();
  }

  InvalidInputException unexpected(String wanted) {
    String rest = text.substring(at, Math.min(lineEnd(), at + 20));
    return problem(
        "expected "
            + wanted
            + ", found "
            + (!rest.isEmpty()
                ? "\"" + rest + "\""
                : peek() == END ? "the end of the file" : "the end of the line"));
  }

  InvalidInputException problem(String what) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return new InvalidInputException(
        "line " + line + ", column " + (at - text.lastIndexOf('\n', at - 1)) + ": " + what);
  }
}
