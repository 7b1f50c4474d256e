package dev.nehari.crosscheck;

import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import java.util.List;
import java.util.stream.Stream;

/** Tells the plant's own matrices, which a saved workspace holds beside the results. */
final class Workspace {
  private static final Precision ROUGH = new Precision(64);

  private final List<Matrix> dynamics;
  private final List<Matrix> inputs;

  /** The matrices count both as they were given and as they are sampled. */
  Workspace(Plant plant) {
    Model model = plant.at(ROUGH);
    dynamics = List.of(plant.a().at(ROUGH), model.a());
    inputs =
        Stream.concat(
                layouts(plant.bu().at(ROUGH), plant.bw().at(ROUGH)),
                layouts(model.bu(), model.bw()))
            .toList();
  }

  private static Stream<Matrix> layouts(Matrix bu, Matrix bw) {
    return Stream.of(bu, bu.beside(bw), bw.beside(bu));
  }

  boolean isPlantA(Member member) {
    return member.resembles("A") && dynamics.stream().anyMatch(member::copies);
  }

  boolean isPlantB(Member member) {
    return member.resembles("B") && inputs.stream().anyMatch(member::copies);
  }
}
