package org.mincycle.matrix.vector;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * The template of a {@link VectorKernel}. The compiler inlines only handles that are constants, so
 * {@link VectorKernels} defines this class anew for each lane.
 */
final class LaneKernel implements VectorKernel {
  private static final VectorSteps STEPS = steps();
  private static final int VECTOR = STEPS.words();
  private static final long ALL_BUT_SIGNS = STEPS.allButSigns();
  private static final MethodHandle LOAD = STEPS.load();
  private static final MethodHandle REPEAT = STEPS.repeat();
  private static final MethodHandle STORE = STEPS.store();
  private static final MethodHandle RELAX = STEPS.relax();
  private static final MethodHandle RELAX_ABOVE = STEPS.relaxAbove();

  private static VectorSteps steps() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, VectorSteps.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a class may always read its own data", e);
    }
  }

  @Override
  public int width() {
    return 2 * VECTOR;
  }

  @Override
  public void relax(long[] out, int at, long[] a, long[] b, int depth) {
    try {
      Object c0 = LOAD.invokeExact(out, at);
      Object c1 = LOAD.invokeExact(out, at + VECTOR);
      Object c2 = LOAD.invokeExact(out, at + 2 * VECTOR);
      Object c3 = LOAD.invokeExact(out, at + 3 * VECTOR);
      Object c4 = LOAD.invokeExact(out, at + 4 * VECTOR);
      Object c5 = LOAD.invokeExact(out, at + 5 * VECTOR);
      Object c6 = LOAD.invokeExact(out, at + 6 * VECTOR);
      Object c7 = LOAD.invokeExact(out, at + 7 * VECTOR);
      for (int k = 0; k < depth; k++) {
        Object left = LOAD.invokeExact(b, 2 * VECTOR * k);
        Object right = LOAD.invokeExact(b, 2 * VECTOR * k + VECTOR);
        Object entry = REPEAT.invokeExact(a[ROWS * k]);
        c0 = RELAX.invokeExact(c0, entry, left);
        c1 = RELAX.invokeExact(c1, entry, right);
        entry = REPEAT.invokeExact(a[ROWS * k + 1]);
        c2 = RELAX.invokeExact(c2, entry, left);
        c3 = RELAX.invokeExact(c3, entry, right);
        entry = REPEAT.invokeExact(a[ROWS * k + 2]);
        c4 = RELAX.invokeExact(c4, entry, left);
        c5 = RELAX.invokeExact(c5, entry, right);
        entry = REPEAT.invokeExact(a[ROWS * k + 3]);
        c6 = RELAX.invokeExact(c6, entry, left);
        c7 = RELAX.invokeExact(c7, entry, right);
      }
      STORE.invokeExact(c0, out, at);
      STORE.invokeExact(c1, out, at + VECTOR);
      STORE.invokeExact(c2, out, at + 2 * VECTOR);
      STORE.invokeExact(c3, out, at + 3 * VECTOR);
      STORE.invokeExact(c4, out, at + 4 * VECTOR);
      STORE.invokeExact(c5, out, at + 5 * VECTOR);
      STORE.invokeExact(c6, out, at + 6 * VECTOR);
      STORE.invokeExact(c7, out, at + 7 * VECTOR);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new AssertionError(undeclared);
    }
  }

  @Override
  public void relaxAbove(long[] out, long[] floors, int at, long[] a, long[] b, int depth) {
    for (int row = 0; row < ROWS; row += 2) {
      relaxTwoRowsAbove(out, floors, at + 2 * VECTOR * row, a, row, b, depth);
    }
  }

  /** The floors take registers too. */
  private static void relaxTwoRowsAbove(
      long[] out, long[] floors, int at, long[] a, int row, long[] b, int depth) {
    try {
      Object mask = REPEAT.invokeExact(ALL_BUT_SIGNS);
      Object c0 = LOAD.invokeExact(out, at);
      Object c1 = LOAD.invokeExact(out, at + VECTOR);
      Object c2 = LOAD.invokeExact(out, at + 2 * VECTOR);
      Object c3 = LOAD.invokeExact(out, at + 3 * VECTOR);
      Object f0 = LOAD.invokeExact(floors, at);
      Object f1 = LOAD.invokeExact(floors, at + VECTOR);
      Object f2 = LOAD.invokeExact(floors, at + 2 * VECTOR);
      Object f3 = LOAD.invokeExact(floors, at + 3 * VECTOR);
      for (int k = 0; k < depth; k++) {
        Object left = LOAD.invokeExact(b, 2 * VECTOR * k);
        Object right = LOAD.invokeExact(b, 2 * VECTOR * k + VECTOR);
        Object entry = REPEAT.invokeExact(a[ROWS * k + row]);
        c0 = RELAX_ABOVE.invokeExact(c0, entry, left, f0, mask);
        c1 = RELAX_ABOVE.invokeExact(c1, entry, right, f1, mask);
        entry = REPEAT.invokeExact(a[ROWS * k + row + 1]);
        c2 = RELAX_ABOVE.invokeExact(c2, entry, left, f2, mask);
        c3 = RELAX_ABOVE.invokeExact(c3, entry, right, f3, mask);
      }
      STORE.invokeExact(c0, out, at);
      STORE.invokeExact(c1, out, at + VECTOR);
      STORE.invokeExact(c2, out, at + 2 * VECTOR);
      STORE.invokeExact(c3, out, at + 3 * VECTOR);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new AssertionError(undeclared);
    }
  }
}
