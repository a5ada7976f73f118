package org.smallgain.search.polynomial;

/** A sparse vector: what one unknown adds to each equation. */
final class Column {
  private final int[] rows;
  private final double[] values;

  Column(int[] rows, double[] values) {
    this.rows = rows;
    this.values = values;
  }

  /** The number of stored entries. */
  int count() {
    return rows.length;
  }

  /** The row of the k-th stored entry. */
  int row(int k) {
    return rows[k];
  }

  /** The k-th stored entry. */
  double value(int k) {
    return values[k];
  }

  double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      sum += values[k] * dense[rows[k]];
    }
    return sum;
  }

  /** Adds a multiple of this vector to a dense one. */
  void addTo(double[] dense, double factor) {
    for (int k = 0; k < rows.length; k++) {
      dense[rows[k]] += factor * values[k];
    }
  }
}
