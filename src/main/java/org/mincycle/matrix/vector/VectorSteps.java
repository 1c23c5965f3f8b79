package org.mincycle.matrix.vector;

import static java.lang.invoke.MethodHandles.collectArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.mincycle.lane.Lane;

/**
 * What a {@link LaneKernel} is made of.
 *
 * @param words how many a vector holds
 * @param relax {@code (out, a, b) -> min(out, a + b)}
 * @param relaxAbove {@code (out, a, b, floor, allButSigns) -> min(out, (a + b) & ((floor - min(a,
 *     b)) | allButSigns))}. A sum that does not count loses its sign, and is then beyond infinity.
 */
record VectorSteps(
    int words,
    long allButSigns,
    MethodHandle load,
    MethodHandle repeat,
    MethodHandle store,
    MethodHandle relax,
    MethodHandle relaxAbove) {

  static VectorSteps of(Lane lane) throws ReflectiveOperationException {
    VectorOps ops = new VectorOps(lane);
    MethodHandle add = ops.entrywise("add");
    MethodHandle min = ops.entrywise("min");
    MethodHandle lack = collectArguments(ops.entrywise("sub"), 1, min);
    MethodHandle kept = collectArguments(ops.entrywise("or"), 0, lack);
    MethodHandle sum = collectArguments(collectArguments(ops.entrywise("and"), 1, kept), 0, add);
    int[] operands = {0, 1, 2, 3, 1, 2, 4};
    return new VectorSteps(
        ops.length,
        ~(lane.ones() << (lane.bits() - 1)),
        ops.load(),
        ops.repeat(),
        ops.store(),
        collectArguments(min, 1, add),
        MethodHandles.permuteArguments(
            collectArguments(min, 1, sum), MethodType.genericMethodType(5), operands));
  }
}
