package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import java.io.IOException;
import java.io.InputStream;

/**
 * What one input may still take up. It counts unpacked bytes and values, so that a small file
 * cannot claim much memory.
 */
final class Budget {
  private static final int VALUE_BYTES = 200;

  private long bytes = Limits.FILE_BYTES;
  private long values = Runtime.getRuntime().maxMemory() / VALUE_BYTES;

  /** The whole stream, read no further than the limit. */
  byte[] read(InputStream in) throws IOException {
    byte[] all = in.readNBytes((int) bytes + 1);
    spend(all.length);
    return all;
  }

  void spend(long more) {
    bytes -= more;
    if (bytes < 0) {
      throw new InvalidInputException(
          "larger than the limit of 64 MB, which also holds once a file is unpacked");
    }
  }

  /** Counts one more value that is kept, at this depth. */
  void value(int depth) {
    if (depth > Limits.NESTING) {
      throw new InvalidInputException("nested deeper than the limit of " + Limits.NESTING);
    }
    if (--values < 0) {
      throw new InvalidInputException("it holds too many values: " + Limits.memoryAdvice());
    }
  }
}
