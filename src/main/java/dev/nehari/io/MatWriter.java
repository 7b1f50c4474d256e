package dev.nehari.io;

import dev.nehari.base.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes variables as a MAT-file of version 5. The same ones give the same bytes. */
@Internal
public final class MatWriter {
  private static final String DESCRIPTION = "MATLAB 5.0 MAT-file, written by Nehari";
  private static final int DESCRIPTION_BYTES = 116;

  private MatWriter() {}

  /** The file. Each variable is a Double, a {@link Grid}, a String, or a Map or a List of such. */
  public static byte[] write(Map<String, Object> variables) {
    MatFile file = Mat5.newMatFile();
    variables.forEach((name, value) -> file.addArray(name, array(value)));
    ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize()));
    try (Sink sink = Sinks.wrap(buffer)) {
      Mat5.newWriter(sink.order(ByteOrder.LITTLE_ENDIAN))
          .setDeflateLevel(Deflater.NO_COMPRESSION)
          .writeMat(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // MFL puts the date and the platform here.
    buffer.put(
        0,
        (DESCRIPTION + " ".repeat(DESCRIPTION_BYTES - DESCRIPTION.length()))
            .getBytes(StandardCharsets.US_ASCII));
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static us.hebi.matlab.mat.types.Array array(Object value) {
    if (value instanceof Double number) {
      return Mat5.newScalar(number);
    }
    if (value instanceof Grid grid) {
      us.hebi.matlab.mat.types.Matrix matrix = Mat5.newMatrix(grid.rows().size(), grid.columns());
      for (int i = 0; i < grid.rows().size(); i++) {
        for (int j = 0; j < grid.columns(); j++) {
          matrix.setDouble(i, j, grid.rows().get(i)[j]);
        }
      }
      return matrix;
    }
    if (value instanceof Map<?, ?> members) {
      Struct struct = Mat5.newStruct();
      members.forEach((name, member) -> struct.set(name.toString(), array(member)));
      return struct;
    }
    if (value instanceof List<?> items) {
      Cell cell = Mat5.newCell(1, items.size());
      IntStream.range(0, items.size()).forEach(i -> cell.set(i, array(items.get(i))));
      return cell;
    }
    return Mat5.newString(value.toString());
  }
}
