package org.mincycle.cli.output;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SortedMap;
import org.mincycle.LocalGirths;
import org.mincycle.Result;
import org.mincycle.cli.command.Question;
import org.mincycle.cli.input.InputGraph;

/**
 * Everything there is to print about one graph.
 *
 * @param result under {@code --per-vertex}, the lightest cycle of all
 * @param histogram of triangles or of vertices, by weight
 */
public record Answer(
    InputGraph input,
    Question question,
    Result result,
    Optional<LocalGirths> perVertex,
    Optional<SortedMap<BigDecimal, Long>> histogram,
    long solveNanos) {}
