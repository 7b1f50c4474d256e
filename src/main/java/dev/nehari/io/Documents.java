package dev.nehari.io;

import dev.nehari.base.Internal;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import java.util.LinkedHashMap;
import java.util.Map;

/** The documents that stand for a plant and a solution. */
@Internal
public final class Documents {
  private Documents() {}

  /** An empty document of this format. */
  public static Map<String, Object> start(String format) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", format);
    return document;
  }

  /** A plant, as {@link PlantReader} reads it back. */
  public static Map<String, Object> of(Plant plant) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("name", plant.name());
    document.put("A", plant.a());
    document.put("Bu", plant.bu());
    document.put("Bw", plant.bw());
    document.put("Q", plant.q());
    document.put("R", plant.r());
    return document;
  }

  /** A solution, in the format {@code nehari-solution/1}. */
  public static Map<String, Object> of(Solution solution) {
    Map<String, Object> document = start("nehari-solution/1");
    document.put("name", solution.plant().name());
    document.put("digits", solution.digits());
    document.put("ratio", solution.value());
    document.put("certified", false);
    document.put("notes", solution.notes());
    document.put("notUnique", solution.notUnique());
    document.put("values", solution.values());
    document.put("controller", solution.controller().matrices());
    return document;
  }
}
