package org.smallgain.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of exact numbers. Only its non-zero entries are stored. */
public final class Matrix {
  private final List<Row> rows;

  private Matrix(List<Row> rows) {
    this.rows = rows;
  }

  /** An entry as a function of its row and column. */
  @FunctionalInterface
  public interface Entries {
    Rational at(int row, int column);
  }

  /** The non-zero entries of one row, by rising column. */
  public static final class Row {
    private final int[] columns;
    private final Rational[] values;

    private Row(int[] columns, Rational[] values) {
      this.columns = columns;
      this.values = values;
    }

    /** A row from its entries, by strictly rising column. Zeros are dropped. */
    public static Row of(int[] columns, List<Rational> values) {
      if (columns.length != values.size()) {
        throw new IllegalArgumentException("a row needs one value for each column");
      }
      int[] kept = new int[columns.length];
      Rational[] entries = values.toArray(Rational[]::new);
      int count = 0;
      for (int k = 0; k < columns.length; k++) {
        if (columns[k] <= (k == 0 ? -1 : columns[k - 1])) {
          throw new IllegalArgumentException("a row needs one value for each rising column");
        }
        if (!entries[k].isZero()) {
          kept[count] = columns[k];
          entries[count++] = entries[k];
        }
      }
      return new Row(Arrays.copyOf(kept, count), Arrays.copyOf(entries, count));
    }

    /** A row from all of its entries. */
    public static Row dense(List<Rational> values) {
      int[] columns = new int[values.size()];
      Arrays.setAll(columns, j -> j);
      return of(columns, values);
    }

    /** The number of non-zero entries. */
    public int count() {
      return columns.length;
    }

    /** The column of the k-th non-zero entry. */
    public int column(int k) {
      return columns[k];
    }

    /** The k-th non-zero entry. */
    public Rational value(int k) {
      return values[k];
    }

    /** The exact value of {@code constant + row · x}. */
    public Rational affine(Rational constant, List<Rational> x) {
      return Sums.of(constant, count(), this::value, k -> x.get(columns[k]));
    }

    /** An enclosure of {@code constant + row · x}. */
    public Interval affine(Interval constant, Interval[] x) {
      Interval sum = constant;
      for (int k = 0; k < count(); k++) {
        sum = sum.add(Interval.of(values[k]).multiply(x[columns[k]]));
      }
      return sum;
    }

    /** An enclosure of {@code constant + row · x}, at the speed of plain doubles. */
    public Interval encloseAffine(Rational constant, List<Rational> x) {
      return Sums.enclose(constant, count(), this::value, k -> x.get(columns[k]));
    }

    /** The exact sign of {@code constant + row · x}. */
    public int signOfAffine(Rational constant, List<Rational> x) {
      return Sums.sign(constant, count(), this::value, k -> x.get(columns[k]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row that
          && Arrays.equals(columns, that.columns)
          && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
    }
  }

  public static Matrix ofRows(List<Row> rows) {
    if (rows.stream().anyMatch(r -> r.count() > 0 && r.column(r.count() - 1) >= rows.size())) {
      throw new IllegalArgumentException("the matrix is not square");
    }
    return new Matrix(List.copyOf(rows));
  }

  public static Matrix of(int size, Entries entries) {
    return ofRows(
        IntStream.range(0, size)
            .mapToObj(
                i -> Row.dense(IntStream.range(0, size).mapToObj(j -> entries.at(i, j)).toList()))
            .toList());
  }

  public int size() {
    return rows.size();
  }

  public Row row(int i) {
    return rows.get(i);
  }

  public Rational get(int i, int j) {
    Row row = rows.get(i);
    int k = Arrays.binarySearch(row.columns, j);
    return k < 0 ? Rational.ZERO : row.values[k];
  }

  /** The number of non-zero entries. */
  public long count() {
    return rows.stream().mapToLong(Row::count).sum();
  }

  /** The submatrix on these rows and columns, which must rise strictly. */
  public Matrix principal(int[] kept) {
    for (int k = 1; k < kept.length; k++) {
      if (kept[k] <= kept[k - 1]) {
        throw new IllegalArgumentException("the indices must rise");
      }
    }
    if (kept.length == size()) {
      return this;
    }
    List<Row> result = new ArrayList<>();
    for (int i : kept) {
      Row row = rows.get(i);
      int[] columns = new int[Math.min(row.count(), kept.length)];
      Rational[] values = new Rational[columns.length];
      int count = 0;
      for (int k = 0; k < row.count(); k++) {
        int place = Arrays.binarySearch(kept, row.columns[k]);
        if (place >= 0) {
          columns[count] = place;
          values[count++] = row.values[k];
        }
      }
      result.add(new Row(Arrays.copyOf(columns, count), Arrays.copyOf(values, count)));
    }
    return new Matrix(result);
  }

  /** A new value for a non-zero entry. */
  @FunctionalInterface
  public interface Change {
    Rational of(int row, int column, Rational value);
  }

  /** This matrix with each non-zero entry changed. */
  public Matrix map(Change change) {
    List<Row> result = new ArrayList<>();
    for (Row row : rows) {
      List<Rational> values = new ArrayList<>();
      for (int k = 0; k < row.count(); k++) {
        values.add(change.of(result.size(), row.columns[k], row.values[k]));
      }
      result.add(Row.of(row.columns, values));
    }
    return new Matrix(result);
  }

  public Matrix transpose() {
    int[] filled = new int[size()];
    rows.forEach(row -> Arrays.stream(row.columns).forEach(j -> filled[j]++));
    List<Row> result =
        Arrays.stream(filled).mapToObj(n -> new Row(new int[n], new Rational[n])).toList();
    Arrays.fill(filled, 0);
    for (int i = 0; i < size(); i++) {
      Row row = rows.get(i);
      for (int k = 0; k < row.count(); k++) {
        int j = row.columns[k];
        result.get(j).columns[filled[j]] = i;
        result.get(j).values[filled[j]++] = row.values[k];
      }
    }
    return new Matrix(result);
  }

  /** Every entry, zeros too, in a fresh array. */
  public Rational[][] toArray() {
    Rational[][] dense = new Rational[size()][size()];
    for (int i = 0; i < size(); i++) {
      Arrays.fill(dense[i], Rational.ZERO);
      Row row = rows.get(i);
      for (int k = 0; k < row.count(); k++) {
        dense[i][row.columns[k]] = row.values[k];
      }
    }
    return dense;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return rows.hashCode();
  }

  @Override
  public String toString() {
    return size() <= 20 ? Arrays.deepToString(toArray()) : size() + " x " + size() + " matrix";
  }
}
