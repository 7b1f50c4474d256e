package dev.nehari.bench;

import dev.nehari.equation.Riccati;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times, in a warm JVM. */
@State(Scope.Benchmark)
public class Operations {
  @Param("32")
  public int size;

  @Param("50")
  public int digits;

  private Matrix a;
  private Matrix b;

  /** Draws the operands. */
  @Setup
  public void draw() {
    a = Inputs.random(size, digits, 1).at(Precision.ofDigits(digits));
    b = Inputs.random(size, digits, 2).at(Precision.ofDigits(digits));
  }

  @Benchmark
  public Matrix product() {
    return a.times(b);
  }

  @Benchmark
  public Matrix solve() {
    return a.solve(b);
  }

  @Benchmark
  public Matrix riccati() {
    Matrix identity = Matrix.identity(size, a.precision());
    return Riccati.solve(a, b, identity, identity).x();
  }
}
