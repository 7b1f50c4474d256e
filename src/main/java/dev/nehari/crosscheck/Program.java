package dev.nehari.crosscheck;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.io.JsonWriter;
import dev.nehari.io.Source;
import dev.nehari.matrix.ExactMatrix;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Another implementation as a command, which is given the path of a plant file and the path of a
 * result file to write.
 */
@Internal
public final class Program implements Implementation {
  private static final int SHOWN_OUTPUT = 300;
  private static final long GRACE_SECONDS = 5;

  /** What must not outlive this process: running programs, by their scratch folders. */
  private static final Map<Path, Optional<Process>> RUNNING = new ConcurrentHashMap<>();

  private static boolean closing;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Program::closeAll));
  }

  private final String command;

  /**
   * The command is read by the shell. The two paths replace {plant} and {result}, or else come
   * after it.
   */
  public Program(String command) {
    if (command.isBlank()) {
      throw new InvalidInputException("--run needs a command");
    }
    this.command = command;
  }

  @Override
  public Submission solve(Map<String, ExactMatrix> plant) throws IOException, InterruptedException {
    Path folder = open();
    try {
      Path result = folder.resolve("result.json");
      Path log = folder.resolve("output.txt");
      int code = start(folder, plant, result, log).waitFor();
      if (code != 0) {
        throw new IOException("the program crashed with the exit code " + code + tail(log));
      }
      if (!Files.exists(result)) {
        throw new IOException("the program wrote no result file" + tail(log));
      }
      try {
        return Source.of(result).interpret(Submission::of);
      } catch (InvalidInputException e) {
        throw new IOException(
            String.valueOf(e.getMessage()).replace(result.toString(), "the result file"), e);
      }
    } finally {
      close(folder);
    }
  }

  private static synchronized Path open() throws IOException {
    if (closing) {
      throw new IOException("the run was interrupted");
    }
    Path folder = Files.createTempDirectory("nehari-");
    RUNNING.put(folder, Optional.empty());
    return folder;
  }

  private Process start(Path folder, Map<String, ExactMatrix> plant, Path result, Path log)
      throws IOException {
    Path input = folder.resolve("plant.json");
    Map<String, Object> document = new LinkedHashMap<>();
    plant.forEach((name, matrix) -> document.put(name, JsonWriter.asNumbers(matrix)));
    // The paths reach the shell as variables, so that none of their characters is ever read as
    // syntax.
    boolean windows = File.separatorChar == '\\';
    String line =
        (command.contains("{plant}") || command.contains("{result}")
                ? command
                : command.strip() + " {plant} {result}")
            .replaceAll(
                "(['\"]?)\\{plant}\\1", windows ? "\"%NEHARI_PLANT%\"" : "\"\\$NEHARI_PLANT\"")
            .replaceAll(
                "(['\"]?)\\{result}\\1", windows ? "\"%NEHARI_RESULT%\"" : "\"\\$NEHARI_RESULT\"");
    ProcessBuilder builder =
        new ProcessBuilder(windows ? List.of("cmd", "/c", line) : List.of("sh", "-c", line))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(Map.of("NEHARI_PLANT", input.toString(), "NEHARI_RESULT", result.toString()));
    synchronized (Program.class) {
      if (closing) {
        throw new IOException("the run was interrupted");
      }
      Files.writeString(input, JsonWriter.write(document));
      Process process = builder.start();
      RUNNING.put(folder, Optional.of(process));
      process.getOutputStream().close();
      return process;
    }
  }

  private static String tail(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - SHOWN_OUTPUT));
      String text = new String(in.readNBytes(SHOWN_OUTPUT), StandardCharsets.UTF_8).strip();
      return text.isEmpty() ? "" : ": " + text.substring(text.lastIndexOf('\n') + 1).strip();
    }
  }

  private static synchronized void closeAll() {
    closing = true;
    RUNNING.keySet().forEach(Program::close);
  }

  /** Ends the program with all that it started, and removes its files. */
  private static synchronized void close(Path folder) {
    Optional.ofNullable(RUNNING.remove(folder))
        .flatMap(process -> process)
        .ifPresent(
            process -> {
              List<ProcessHandle> descendants = process.descendants().toList();
              process.destroyForcibly();
              descendants.forEach(ProcessHandle::destroyForcibly);
              process.onExit().completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS).join();
            });
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (inside != null) {
      Arrays.stream(inside).forEach(Program::delete);
    }
    file.delete();
  }
}
