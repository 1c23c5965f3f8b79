package org.mincycle.matrix.vector;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.mincycle.lane.Lane;

/**
 * Operations on the processor's widest vectors of one lane. A vector is an {@code Object}, and
 * memory is words that hold the lane's entries side by side.
 */
final class VectorOps {
  private final Module module;
  private final Class<?> anyVector;
  private final Class<?> anySpecies;
  private final Class<?> wordVector;
  private final Class<?> laneVector;
  private final Object words;
  private final Object entries;

  /** How many words a vector holds. */
  final int length;

  VectorOps(Lane lane) throws ReflectiveOperationException {
    module = VectorModule.load();
    anyVector = named("Vector");
    anySpecies = named("VectorSpecies");
    wordVector = named("LongVector");
    laneVector =
        switch (lane) {
          case BITS_8 -> named("ByteVector");
          case BITS_16 -> named("ShortVector");
          case BITS_32 -> named("IntVector");
          case BITS_64 -> wordVector;
        };
    words = wordVector.getField("SPECIES_PREFERRED").get(null);
    entries = laneVector.getField("SPECIES_PREFERRED").get(null);
    length = (Integer) anySpecies.getMethod("length").invoke(words);
  }

  private Class<?> named(String type) throws ClassNotFoundException {
    return Class.forName(module.getName() + "." + type, true, module.getClassLoader());
  }

  /** {@code (long[] words, int at) -> vector}. */
  MethodHandle load() throws ReflectiveOperationException {
    MethodHandle load = method(wordVector, "fromArray", anySpecies, long[].class, int.class);
    return asEntries(load.bindTo(words));
  }

  /** {@code (long word) -> vector}. */
  MethodHandle repeat() throws ReflectiveOperationException {
    return asEntries(method(wordVector, "broadcast", anySpecies, long.class).bindTo(words));
  }

  /** {@code (vector, long[] words, int at) -> void}. */
  MethodHandle store() throws ReflectiveOperationException {
    MethodHandle store = method(wordVector, "intoArray", long[].class, int.class);
    MethodHandle view = exactly(entries, method(laneVector, "reinterpretAsLongs"));
    return MethodHandles.filterArguments(exactly(words, store), 0, view);
  }

  /** {@code (vector, vector) -> vector}, by the name of a method such as "min". */
  MethodHandle entrywise(String name) throws ReflectiveOperationException {
    return exactly(entries, method(laneVector, name, anyVector));
  }

  private MethodHandle asEntries(MethodHandle source) throws ReflectiveOperationException {
    String view = "reinterpretAs" + laneVector.getSimpleName().replace("Vector", "s");
    return MethodHandles.filterReturnValue(
        source.asType(source.type().changeReturnType(Object.class)),
        exactly(words, method(wordVector, view)));
  }

  /** Casts vectors to their final class, without which the compiler could not inline the call. */
  private MethodHandle exactly(Object species, MethodHandle handle)
      throws ReflectiveOperationException {
    Class<?> exact = (Class<?>) anySpecies.getMethod("vectorType").invoke(species);
    MethodType cast = handle.type();
    MethodType erased =
        cast.returnType() == void.class ? cast : cast.changeReturnType(Object.class);
    for (int i = 0; i < cast.parameterCount(); i++) {
      if (anyVector.isAssignableFrom(cast.parameterType(i))) {
        cast = cast.changeParameterType(i, exact);
        erased = erased.changeParameterType(i, Object.class);
      }
    }
    return handle.asType(cast).asType(erased);
  }

  private static MethodHandle method(Class<?> owner, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    return MethodHandles.publicLookup().unreflect(owner.getMethod(name, parameters));
  }
}
