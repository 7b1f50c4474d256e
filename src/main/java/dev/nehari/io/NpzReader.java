package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.script.Script;

/** Reads NumPy's archives of arrays. */
final class NpzReader {
  private NpzReader() {}

  static Node read(byte[] bytes) {
    Node.Builder builder = new Node.Builder();
    Archive.read(
        bytes,
        (name, content) -> {
          if (name.endsWith(".npy")) {
            builder.put(name.replaceFirst("\\.npy$", ""), NpyArray.read(content));
          }
        });
    Node.Group group = builder.workspace(Script.NONE);
    if (group.members().isEmpty()) {
      throw new InvalidInputException(
          "the archive holds no NumPy array. From a spreadsheet, save each matrix as A.csv, Bu.csv"
              + " and so on, and give their folder");
    }
    return group;
  }
}
