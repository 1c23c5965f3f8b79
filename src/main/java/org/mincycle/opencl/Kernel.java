package org.mincycle.opencl;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.TriangleJob.Mask;

/** One product in one lane: what is compiled, checked and tuned as a unit. */
public record Kernel(Family family, Lane lane) {
  static final Kernel MODULAR = new Kernel(Family.MODULAR, Lane.BITS_32);
  static final Kernel BOOLEAN = new Kernel(Family.BOOLEAN, Lane.BITS_32);

  /** The products, with the triangle search once for each mask. */
  public enum Family {
    MIN_PLUS("min_plus.cl", Mask.NONE),
    TRIANGLE("triangle.cl", Mask.NONE),
    TRIANGLE_THRESHOLD("triangle.cl", Mask.THRESHOLD),
    TRIANGLE_TAGS("triangle.cl", Mask.TAGS),
    MODULAR("modular.cl", Mask.NONE),
    BOOLEAN("boolean.cl", Mask.NONE);

    final String file;
    final Mask mask;

    Family(String file, Mask mask) {
      this.file = file;
      this.mask = mask;
    }
  }

  static Kernel triangle(Mask mask, Lane lane) {
    Family family =
        switch (mask) {
          case NONE -> Family.TRIANGLE;
          case THRESHOLD -> Family.TRIANGLE_THRESHOLD;
          case TAGS -> Family.TRIANGLE_TAGS;
        };
    return new Kernel(family, lane);
  }

  static List<Kernel> all() {
    return Stream.of(Family.values())
        .flatMap(family -> Stream.of(Lane.values()).map(lane -> new Kernel(family, lane)))
        .filter(kernel -> kernel.holdsDistances() || kernel.lane == Lane.BITS_32)
        .toList();
  }

  /** The kernel with this {@link #name}. */
  public static Kernel named(String name) {
    return all().stream()
        .filter(kernel -> kernel.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no kernel " + name));
  }

  /** Such as {@code min-plus-16}. Tuning files hold these names. */
  String name() {
    String stem = family.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return holdsDistances() ? stem + "-" + lane.bits() : stem;
  }

  boolean holdsDistances() {
    return family != Family.MODULAR && family != Family.BOOLEAN;
  }

  /** Whether the left operand has a row for each output row, and not for each step of the depth. */
  boolean leftByRows() {
    return family == Family.MIN_PLUS || family == Family.MODULAR;
  }

  boolean isMasked() {
    return family.mask != Mask.NONE;
  }

  /** The size of an entry of the packed left operand. */
  int wordBytes() {
    return Math.max(Integer.BYTES, lane.bytes());
  }

  /** The size of an accumulator. GPUs have no narrower arithmetic than 32 bits. */
  int sumBytes(boolean onGpu) {
    return family == Family.MODULAR ? Long.BYTES : onGpu ? wordBytes() : lane.bytes();
  }
}
