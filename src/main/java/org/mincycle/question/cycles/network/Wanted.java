package org.mincycle.question.cycles.network;

import java.math.BigInteger;
import org.mincycle.question.Constraints;

/**
 * Where a list ends.
 *
 * @param count after so many cycles
 * @param heaviest at this weight, in the units of a {@link LinkSource}
 * @param onlyShortest with the weight of its first cycle
 */
public record Wanted(
    long count, BigInteger heaviest, boolean onlyShortest, Constraints constraints) {}
