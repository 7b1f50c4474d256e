package dev.nehari.matrix;

/**
 * The entries of a matrix as a function of their place.
 *
 * @param <T> the kind of number
 */
@FunctionalInterface
public interface Entries<T> {
  /** The entry, counting from 0. */
  T get(int row, int column);
}
