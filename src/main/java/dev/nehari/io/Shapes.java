package dev.nehari.io;

import dev.nehari.base.Internal;
import java.util.Map;

/** What the reader of a folder knows of its matrices, to choose among the readings of a table. */
@Internal
public interface Shapes {
  /** All that holds in every document: an A or a P is square. */
  Shapes ANY = (name, size, settled) -> !name.matches("[AP]") || size.rows() == size.columns();

  /** Whether the matrix of this name can have this size, beside those that are settled. */
  boolean fit(String name, Size size, Map<String, Size> settled);
}
