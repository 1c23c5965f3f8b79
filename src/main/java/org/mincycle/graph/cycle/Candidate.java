package org.mincycle.graph.cycle;

/** A cycle that a method claims, not yet checked: its integer weight and its vertices in order. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a cycle may have millions of them.
public record Candidate(long weight, int[] vertices) {}
