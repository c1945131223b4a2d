package dev.repx.core.internal.graph;

import java.util.Arrays;

/**
 * Puts each node after those that it leads to, and otherwise leaves the order alone. The nodes of a
 * cycle keep their order among themselves, so sorting a sorted graph changes nothing.
 *
 * <p>This is Tarjan's search for strongly connected components, with a stack of its own so that a
 * long chain cannot overflow the thread's.
 */
public final class DependencyOrder {
  /** A graph whose nodes are numbered from 0. */
  public interface Edges {
    int count(int node);

    int target(int node, int number);

    /** Returns whether a node precedes the others of its cycle. */
    default boolean goesFirst(int node) {
      return false;
    }
  }

  private static final int PLACED = Integer.MAX_VALUE;

  private DependencyOrder() {}

  public static int[] sort(int size, Edges edges) {
    int[] order = new int[size];
    int[] visit = new int[size];
    int[] low = new int[size];
    int[] nextEdge = new int[size];
    int[] trail = new int[size];
    int[] open = new int[size];
    int placed = 0;
    int visits = 0;
    for (int root = 0; root < size; root++) {
      if (visit[root] != 0) {
        continue;
      }
      int depth = 0;
      int opened = 0;
      trail[depth++] = open[opened++] = root;
      visit[root] = low[root] = ++visits;
      while (depth > 0) {
        int node = trail[depth - 1];
        int unvisited = -1;
        int number = nextEdge[node];
        for (int count = edges.count(node); number < count && unvisited < 0; number++) {
          int target = edges.target(node, number);
          if (visit[target] == 0 && needsOnlyPlaced(target, edges, visit)) {
            visit[target] = PLACED;
            order[placed++] = target;
          } else if (visit[target] == 0) {
            unvisited = target;
          } else if (visit[target] < low[node]) {
            low[node] = visit[target];
          }
        }
        nextEdge[node] = number;
        if (unvisited >= 0) {
          trail[depth++] = open[opened++] = unvisited;
          visit[unvisited] = low[unvisited] = ++visits;
          continue;
        }
        if (--depth > 0) {
          low[trail[depth - 1]] = Math.min(low[trail[depth - 1]], low[node]);
        }
        if (low[node] == visit[node]) {
          int start = placed;
          do {
            visit[open[--opened]] = PLACED;
            order[placed++] = open[opened];
          } while (open[opened] != node);
          sortCycle(order, start, placed, edges);
        }
      }
    }
    return order;
  }

  /** Most nodes are like this, and are placed without a turn on the stacks. */
  private static boolean needsOnlyPlaced(int node, Edges edges, int[] visit) {
    for (int number = 0, count = edges.count(node); number < count; number++) {
      if (visit[edges.target(node, number)] != PLACED) {
        return false;
      }
    }
    return true;
  }

  private static void sortCycle(int[] order, int start, int end, Edges edges) {
    if (end - start > 1) {
      for (int i = start; i < end; i++) {
        order[i] |= edges.goesFirst(order[i]) ? Integer.MIN_VALUE : 0;
      }
      Arrays.sort(order, start, end);
      for (int i = start; i < end; i++) {
        order[i] &= Integer.MAX_VALUE;
      }
    }
  }
}
