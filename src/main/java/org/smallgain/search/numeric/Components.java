package org.smallgain.search.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The strongly connected components of a matrix, by Tarjan's method without recursion. It runs on
 * the compressed rows themselves, since every run of every search needs it, and building a library
 * graph first would cost more than the rest of a small proof.
 */
public final class Components {
  private Components() {}

  /** Each component's rising members. A row has entries only in its own or earlier components. */
  public static List<int[]> of(SparseMatrix matrix) {
    int n = matrix.size();
    int[] next = Arrays.copyOf(matrix.start(), n);
    int[] order = new int[n];
    int[] low = new int[n];
    int[] path = new int[n];
    int[] open = new int[n];
    int opened = 0;
    int visited = 0;
    List<int[]> components = new ArrayList<>();
    for (int root = 0; root < n; root++) {
      int depth = order[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int i = path[depth];
        if (order[i] == 0) {
          order[i] = ++visited;
          low[i] = visited;
          open[opened++] = i;
        }
        if (next[i] < matrix.start()[i + 1]) {
          int j = matrix.column()[next[i]];
          if (order[j] == 0) {
            path[++depth] = j;
          } else {
            low[i] = Math.min(low[i], low[j]);
            next[i]++;
          }
          continue;
        }
        depth--;
        if (low[i] == order[i]) {
          int end = opened;
          do {
            low[open[--opened]] = Integer.MAX_VALUE;
          } while (open[opened] != i);
          int[] members = Arrays.copyOfRange(open, opened, end);
          Arrays.sort(members);
          components.add(members);
        }
      }
    }
    return components;
  }
}
