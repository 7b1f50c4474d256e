package dev.nehari.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.nehari.base.Internal;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.ExactMatrix;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes maps, lists, strings and numbers as JSON, with each row of a matrix on one line. Reals
 * become strings, which no reader rounds.
 */
@Internal
public final class JsonWriter {
  private final StringBuilder out = new StringBuilder();

  private JsonWriter() {}

  /** The document, ending in a newline. An empty {@link Optional} is null. */
  public static String write(Object document) {
    JsonWriter writer = new JsonWriter();
    writer.value(document, "\n");
    return writer.out.append('\n').toString();
  }

  private void value(Object value, String indent) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresentOrElse(present -> value(present, indent), () -> out.append("null"));
    } else if (value instanceof Map<?, ?> map) {
      sequence(map.entrySet(), "{", "}", indent, true);
    } else if (value instanceof Map.Entry<?, ?> member) {
      string(member.getKey().toString());
      out.append(": ");
      value(member.getValue(), indent);
    } else if (value instanceof DecimalMatrix matrix) {
      value(matrix.toList(), indent);
    } else if (value instanceof ExactMatrix matrix) {
      value(
          IntStream.range(0, matrix.rows())
              .mapToObj(
                  i ->
                      IntStream.range(0, matrix.columns()).mapToObj(j -> matrix.get(i, j)).toList())
              .toList(),
          indent);
    } else if (value instanceof List<?> list) {
      sequence(
          list,
          "[",
          "]",
          indent,
          list.stream().anyMatch(item -> item instanceof List || item instanceof Map));
    } else if (value instanceof Boolean || value instanceof Integer || value instanceof Long) {
      out.append(value);
    } else {
      string(value instanceof BigDecimal decimal ? Decimals.format(decimal) : value.toString());
    }
  }

  private void sequence(
      Collection<?> items, String open, String close, String indent, boolean tall) {
    String inner = indent + " ";
    String separator = tall ? inner : "";
    out.append(open);
    for (Object item : items) {
      out.append(separator);
      value(item, inner);
      separator = tall ? "," + inner : ", ";
    }
    out.append(tall && !items.isEmpty() ? indent : "").append(close);
  }

  private void string(String text) {
    out.append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    out.append('"');
  }
}
