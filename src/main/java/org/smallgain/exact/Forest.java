package org.smallgain.exact;

import java.util.Arrays;
import java.util.Optional;

/**
 * The part of a matrix's pattern, its links taken without direction, that goes when rows with at
 * most one link are pruned again and again. That is all of it unless the links form a loop.
 *
 * @param leavesFirst the pruned rows, each before its parent
 * @param parent for every row, the one that it was still linked to when it was pruned, or −1
 */
public record Forest(int[] leavesFirst, int[] parent) {
  /** Whether every row is pruned. */
  public boolean isWhole() {
    return leavesFirst.length == parent.length;
  }

  /** The forest of a matrix, if it has no loop. */
  public static Optional<Forest> of(Matrix matrix) {
    return matrix.count() > 3L * matrix.size()
        ? Optional.empty()
        : Optional.of(pruned(matrix)).filter(Forest::isWhole);
  }

  /** The same for compressed rows: row i has the rising columns from start[i] to start[i + 1]. */
  public static Optional<Forest> of(int[] start, int[] column) {
    return Optional.of(pruned(start, column)).filter(Forest::isWhole);
  }

  /** All that can be pruned from a matrix, in nearly linear time. */
  public static Forest pruned(Matrix matrix) {
    int[] start = new int[matrix.size() + 1];
    int[] column = new int[Math.toIntExact(matrix.count())];
    for (int i = 0; i < matrix.size(); i++) {
      start[i + 1] = start[i] + matrix.row(i).count();
      for (int k = 0; k < matrix.row(i).count(); k++) {
        column[start[i] + k] = matrix.row(i).column(k);
      }
    }
    return pruned(start, column);
  }

  private static Forest pruned(int[] start, int[] column) {
    int n = start.length - 1;
    int[] degree = new int[n];
    // The exclusive-or of a row's neighbours is its neighbour, once only one is left.
    int[] neighbours = new int[n];
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      for (int k = start[i]; k < start[i + 1]; k++) {
        int j = column[k];
        if (j < i || Arrays.binarySearch(column, start[j], start[j + 1], i) < 0) {
          degree[i]++;
          degree[j]++;
          neighbours[i] ^= j;
          neighbours[j] ^= i;
        }
      }
    }
    int[] order = new int[n];
    int queued = 0;
    for (int i = 0; i < n; i++) {
      if (degree[i] <= 1) {
        order[queued++] = i;
      }
    }
    int[] parent = new int[n];
    Arrays.fill(parent, -1);
    for (int k = 0; k < queued; k++) {
      int leaf = order[k];
      if (degree[leaf] == 1) {
        int other = neighbours[leaf];
        parent[leaf] = other;
        neighbours[other] ^= leaf;
        if (--degree[other] == 1) {
          order[queued++] = other;
        }
      }
    }
    return new Forest(Arrays.copyOf(order, queued), parent);
  }
}
