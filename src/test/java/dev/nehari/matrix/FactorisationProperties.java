package dev.nehari.matrix;

import static dev.nehari.testing.Numbers.WORK;
import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.assertEachClose;
import static dev.nehari.testing.Numbers.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.UndecidedException;
import dev.nehari.testing.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Factorisations of matrices that are built from their exact answers. */
class FactorisationProperties {
  /** The diagonal that runs from 1e-20 to 1e20, or its inverse. */
  private static ExactMatrix grading(int n, int sign) {
    return ExactMatrix.of(
        n,
        n,
        (i, j) -> i == j ? Rational.parse("1e" + sign * (40 * i / (n - 1) - 20)) : Rational.ZERO);
  }

  private static ExactMatrix dominant(int n, Random random) {
    return Numbers.random(n, n, random).plus(ExactMatrix.identity(n).times(Rational.of(25L * n)));
  }

  /** A rational reflection, which is its own inverse. */
  private static ExactMatrix reflection(int n, Random random) {
    ExactMatrix v = ExactMatrix.of(n, 1, (i, j) -> Rational.of(1 + random.nextInt(9)));
    return ExactMatrix.identity(n)
        .minus(v.times(v.transpose()).times(Rational.of(2).over(v.transpose().times(v).get(0, 0))));
  }

  private static ExactMatrix withEigenvalues(List<Rational> values, ExactMatrix turn) {
    return turn.times(
            ExactMatrix.of(
                values.size(), values.size(), (i, j) -> i == j ? values.get(i) : Rational.ZERO))
        .times(turn);
  }

  @Property
  void aGradedSystemKeepsEveryEntryOfItsSolution(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int n) {
    Random random = new Random(seed);
    List<Integer> all = IntStream.range(0, n).boxed().toList();
    List<Integer> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    ExactMatrix a =
        grading(n, 1).times(dominant(n, random)).times(grading(n, 1)).select(shuffled, all);
    ExactMatrix x =
        grading(n, -1).times(ExactMatrix.of(n, 7, (i, j) -> Rational.of(1 + random.nextInt(9), 7)));
    assertEachClose(a.at(WORK).solve(a.times(x).at(WORK)), x.at(WORK), 50);
  }

  @Property
  void choleskyRecoversAGradedFactor(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int n) {
    Random random = new Random(seed);
    ExactMatrix l =
        grading(n, 1)
            .times(
                ExactMatrix.of(
                    n,
                    n,
                    (i, j) ->
                        i < j
                            ? Rational.ZERO
                            : Rational.of(i == j ? 30 : 1 + random.nextInt(9), 7)));
    assertEachClose(l.times(l.transpose()).at(WORK).cholesky(), l.at(WORK), 55);
  }

  /** L D L' for a triangular L, where D is 1 up to this place and has one value after it. */
  private static ExactMatrix factored(ExactMatrix l, int ones, int rest) {
    int n = l.rows();
    return l.times(ExactMatrix.of(n, n, (i, j) -> Rational.of(i != j ? 0 : i < ones ? 1 : rest)))
        .times(l.transpose());
  }

  @ParameterizedTest
  @CsvSource({"20,20", "21,20", "43,19", "43,41", "60,60"})
  void choleskyCrossesItsPanels(int n, int rank) {
    ExactMatrix l =
        ExactMatrix.of(
            n, n, (i, j) -> Rational.of(i < j ? 0 : i == j ? 90 + i : 1 + (i * i + j) % 9, 7));
    assertEachClose(
        Cholesky.leading(factored(l, rank, -1).at(WORK)), l.at(WORK).block(0, 0, n, rank), 55);
    Matrix singular = factored(l, rank, 0).at(WORK);
    Matrix root = Cholesky.semidefinite(singular, Matrix.identity(n, WORK));
    assertThat(root.columns()).isEqualTo(rank);
    assertClose(root.times(root.transpose()), singular, 56);
  }

  @Property
  void eigenvaluesAndRootsAreRecovered(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int n) {
    Random random = new Random(seed);
    List<Rational> roots = random.ints(n, 1, 6).sorted().mapToObj(k -> Rational.of(k, 3)).toList();
    ExactMatrix turn = reflection(n, random);
    ExactMatrix root = withEigenvalues(roots, turn);
    Matrix square = root.times(root).at(WORK);
    for (int i = 0; i < n; i++) {
      assertClose(
          square.symmetricEigenvalues().get(i), roots.get(i).times(roots.get(i)).round(WORK), 57);
    }
    assertClose(square.sqrt(), root.at(WORK), 57);
    assertClose(root.at(WORK).spectralNorm(), roots.get(n - 1).round(WORK), 57);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-3", "1e-20", "1e-35", "1e-55", "0"})
  void theLargestEigenvalueIsNotTheMeanOfACluster(String gap) {
    List<Rational> values =
        Stream.of("0", "0.1", "0.5", "0.7", "1", "1")
            .map(Rational::parse)
            .collect(Collectors.toList());
    values.set(4, Rational.ONE.minus(Rational.parse(gap)));
    assertClose(
        LargestEigenvalue.of(withEigenvalues(values, reflection(6, new Random(1))).at(WORK)),
        Real.ONE,
        58);
  }

  @Test
  void theSmallEigenvalueOfAGradedMatrixKeepsItsDigits() {
    // The determinant is 3/4 and the large eigenvalue is 1e40 to 80 digits.
    Matrix graded = matrix("1e40 0.5; 0.5 1e-40");
    assertClose(graded.symmetricEigenvalues().get(0), Rational.parse("0.75e-40").round(WORK), 58);
    assertEachClose(graded.sqrt().times(graded.sqrt()), graded, 57);
  }

  @Test
  void leastNormSolutionsAreOrthogonalToTheKernel() {
    Real tolerance = Real.powerOfTwo(-100);
    assertClose(
        matrix("1/3 2/3; 1 2").leastNormSolve(matrix("5/3; 5"), tolerance), matrix("1; 2"), 57);
    assertClose(matrix("1; 1").leastNormSolve(matrix("1; 2"), tolerance), matrix("1.5"), 57);
    assertClose(
        matrix("1 1 0; 0 1 1").leastNormSolve(matrix("3; 3"), tolerance), matrix("1; 2; 1"), 57);
    assertThat(matrix("0 0").leastNormSolve(matrix("1"), tolerance)).isEqualTo(matrix("0; 0"));
  }

  @Test
  void complexMatricesFollowTheirClosedForms() {
    ComplexMatrix h = new ComplexMatrix(matrix("2 0; 0 2"), matrix("0 1; -1 0"));
    assertThat(h.hermitianEigenvalues()).hasSize(2);
    assertClose(h.hermitianEigenvalues().get(0), Real.ONE, 57);
    assertClose(h.hermitianEigenvalues().get(1), Real.of(3), 57);
    assertClose(h.spectralNorm(), Real.of(3), 57);
    assertClose(h.frobeniusNorm(), Real.of(10).sqrt(WORK), 57);
    assertClose(
        h.solve(ComplexMatrix.of(matrix("3; 0"))),
        new ComplexMatrix(matrix("2; 0"), matrix("0; 1")),
        57);
    assertClose(h.largestQuotient(h.times(h)), Real.ONE, 57);
  }

  @Test
  void theSpectrumOfACycleIsTheRootsOfUnity() {
    List<Complex> roots = Spectrum.of(matrix("0 1 0 0; 0 0 1 0; 0 0 0 1; 1 0 0 0"));
    assertThat(
            roots.stream()
                .map(
                    z ->
                        Math.round(z.re().doubleValue() * 1e9)
                            + " "
                            + Math.round(z.im().doubleValue() * 1e9)))
        .containsExactlyInAnyOrder(
            "1000000000 0", "-1000000000 0", "0 1000000000", "0 -1000000000");
  }

  @Test
  void whatHasNoAnswerIsSaidSo() {
    assertThatThrownBy(() -> matrix("1 2; 2 4").inverse()).isInstanceOf(UndecidedException.class);
    assertThatThrownBy(() -> matrix("1 2; 2 1").cholesky()).isInstanceOf(UndecidedException.class);
    assertThatThrownBy(() -> matrix("1 2; 2 1").sqrt()).isInstanceOf(UndecidedException.class);
    assertThatThrownBy(() -> matrix("1 2; 3 1").symmetricEigenvalues())
        .isInstanceOf(InvalidInputException.class);
  }

  /** The diagonal outweighs the rest, unless two rows are this near to equal. */
  private static ExactMatrix dominant(int n, String gap) {
    ExactMatrix a =
        Numbers.random(n, n, new Random(n)).plus(ExactMatrix.identity(n).times(Rational.of(300)));
    return ExactMatrix.of(
        n,
        n,
        (i, j) -> i > 0 ? a.get(i, j) : a.get(1, j).plus(a.get(0, j).times(Rational.parse(gap))));
  }

  @ParameterizedTest
  @CsvSource({"1,true,56", "1e-6,true,50", "1e-20,false,36"})
  void fewRightSidesAreRefinedWhereDoublesCanFollow(String gap, boolean refined, int digits) {
    ExactMatrix a = dominant(44, gap);
    ExactMatrix x =
        ExactMatrix.of(
            44, 2, (i, j) -> Rational.of(i + 1, 7).times(Rational.parse(j == 0 ? "1" : "1e-9")));
    Matrix b = a.times(x).at(Numbers.WORK);
    assertThat(ThinSolve.of(a.at(Numbers.WORK), b).isPresent()).isEqualTo(refined);
    Numbers.assertEachClose(a.at(Numbers.WORK).solve(b), x.at(Numbers.WORK), digits);
  }

  @ParameterizedTest
  @CsvSource({"1,12", "1e-20,12", "1e-40,11", "0,11"})
  void theRankOfALargeMatrixFollowsTheTolerance(String gap, int rank) {
    assertThat(RankFactors.of(dominant(12, gap).at(Numbers.WORK), Real.powerOfTwo(-100)).rank())
        .isEqualTo(rank);
  }

  @Test
  void aQuotientThatIsExactStaysExact() {
    assertThat(Numbers.matrix("3 0; 21 49").solve(Numbers.matrix("6; 189")))
        .isEqualTo(Numbers.matrix("2; 3"));
    Matrix halves = Numbers.matrix("0.5 -0.125; 0 3");
    assertThat(DecimalMatrix.of(halves, 30).at(Numbers.WORK)).isEqualTo(halves);
  }

  /** H D H for a reflection H, whose least eigenvalue is given and whose others are 1 to 9. */
  @ParameterizedTest
  @CsvSource({"1,1,true,57", "1e-4,1e300,true,54", "1e-15,1e-301,false,43", "0,1,false,28"})
  void aLargeRootIsRefinedWhereDoublesCanFollow(
      String least, String unit, boolean refined, int digits) {
    int n = 10;
    ExactMatrix mirror = ExactMatrix.of(n, n, (i, j) -> Rational.of((i == j ? n : 0) - 2, n));
    ExactMatrix values =
        ExactMatrix.of(
            n, n, (i, j) -> i + j == 0 ? Rational.parse(least) : Rational.of(i == j ? i : 0));
    ExactMatrix root = mirror.times(values).times(mirror).times(Rational.parse(unit));
    Matrix square = root.times(root).at(Numbers.WORK);
    assertThat(DefiniteRoot.of(square).isPresent()).isEqualTo(refined);
    Numbers.assertClose(square.sqrt(), root.at(Numbers.WORK), digits);
    assertThat(square.sqrt().isSymmetric()).isTrue();
    assertThat(DefiniteRoot.of(square.negate())).isEmpty();
  }
}
