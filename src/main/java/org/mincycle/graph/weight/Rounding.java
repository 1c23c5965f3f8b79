package org.mincycle.graph.weight;

/** What became of weights that no common scale holds exactly. */
public enum Rounding {
  NONE,
  /** For graphs without negative weights: the rounded minimum bounds the true one from below. */
  DOWN,
  /** For graphs with negative weights: rounding then makes no false negative cycle. */
  UP
}
