package dev.nehari.sketch;

/**
 * A mutable row of numbers, each the sum of two doubles, and so of about 106 bits. Products are
 * split as Dekker splits them: a fused multiply-add is very slow where the processor lacks one.
 */
final class Row {
  private static final double SPLITTER = 0x1p27 + 1;

  /** Smaller numbers are dropped, because subnormal ones are slow. */
  private static final double TINY = 0x1p-400;

  final double[] high;
  final double[] low;

  Row(int length) {
    high = new double[length];
    low = new double[length];
  }

  Row copy() {
    Row copy = new Row(high.length);
    copy.place(0, this, 0, high.length);
    return copy;
  }

  /** Overwrites a stretch with one of another row. */
  void place(int at, Row source, int from, int length) {
    System.arraycopy(source.high, from, high, at, length);
    System.arraycopy(source.low, from, low, at, length);
  }

  Pair get(int index) {
    return new Pair(high[index], low[index]);
  }

  void set(int index, Pair value) {
    high[index] = value.high();
    low[index] = value.low();
  }

  /** Adds a multiple of another row, from this index on. The JIT vectorises only short loops. */
  void add(Pair factor, Row other, int from) {
    double f = factor.high();
    if (Math.abs(f) < TINY) {
      return;
    }
    double rest = factor.low();
    double spread = SPLITTER * f;
    double f1 = spread - (spread - f);
    double f2 = f - f1;
    double[] sum = high;
    double[] error = low;
    double[] source = other.high;
    double[] sourceRest = other.low;
    for (int j = from; j < sum.length; j++) {
      double x = source[j];
      double wide = SPLITTER * x;
      double x1 = wide - (wide - x);
      double x2 = x - x1;
      error[j] += f1 * x1 - f * x + f1 * x2 + f2 * x1 + f2 * x2 + (f * sourceRest[j] + rest * x);
    }
    for (int j = from; j < sum.length; j++) {
      double term = f * source[j];
      double old = sum[j];
      double rounded = old + term;
      double taken = rounded - old;
      double lost = old - (rounded - taken) + (term - taken) + error[j];
      double total = rounded + lost;
      sum[j] = total;
      error[j] = lost - (total - rounded);
    }
  }

  Row times(Pair factor) {
    Row product = new Row(high.length);
    product.add(factor, this, 0);
    return product.flushed();
  }

  /** This row, rid of what is too small to matter. */
  Row flushed() {
    for (int j = 0; j < high.length; j++) {
      if (Math.abs(high[j]) < TINY) {
        high[j] = 0;
        low[j] = 0;
      }
    }
    return this;
  }
}
