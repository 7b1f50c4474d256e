package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.crosscheck.Submission;
import dev.nehari.input.MatrixField;
import dev.nehari.input.PlantReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What Jazzer runs: any bytes are read or refused, and nothing else may happen. */
public final class ParserTarget {
  private ParserTarget() {}

  /** Offers the bytes as a plant, as a result and as a table. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    readOrRefuse(
        () -> PlantReader.read(Source.of(new ByteArrayInputStream(bytes)), Optional.empty()));
    readOrRefuse(() -> Submission.of(Formats.read(bytes, note -> {})));
    readOrRefuse(
        () ->
            PlantReader.read(
                CsvFolder.tables(
                    Map.of(Path.of("A.csv"), bytes, Path.of("Bu.csv"), bytes), note -> {}),
                "plant"));
    readOrRefuse(
        () -> NpzReader.read(zipped(bytes)).member("A").map(node -> MatrixField.of("A", node)));
  }

  /** An archive's checksums would keep a fuzzer away from the array inside. */
  static byte[] zipped(byte[] array) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("A.npy"));
      zip.write(array);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void readOrRefuse(Supplier<?> reading) {
    try {
      Objects.requireNonNull(reading.get());
    } catch (InvalidInputException refusal) {
      Objects.requireNonNull(refusal.getMessage());
    }
  }
}
