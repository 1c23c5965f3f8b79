package org.mincycle.graph.weight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Turns exact weights into integers at one scale, rounded one way and clamped to a ceiling either
 * side of 0, and notes whether that cost any digits. Each thread needs its own.
 */
public final class Scaler {
  /** Below this, at most one multiple of the unit rounds to any double. */
  private static final double MOST_QUICK = 0x1p51;

  private final int scale;
  private final long ceiling;

  /** Rounding up is rounding the negative down. */
  private final int sign;

  /** Ten to the magnitude of the scale, or NaN if no double is exactly that. */
  private final double power;

  private final Decimal converted = new Decimal();
  private boolean lostDigits;

  /** A placeholder for "no road" is slow to scale, and comes again and again. */
  private @Nullable BigDecimal lastWide;

  private long lastWideScaled;

  /** The double that the last wide weight came from, if any did. */
  private double lastWideDouble = Double.NaN;

  public Scaler(Scaling scaling, long ceiling) {
    this.scale = scaling.scale();
    this.ceiling = ceiling;
    this.sign = scaling.rounding() == Rounding.UP ? -1 : 1;
    this.power = Decimal.exactPowerOfTen(Math.abs(scale));
  }

  /** Whether a weight that was not clamped has been rounded. */
  public boolean lostDigits() {
    return lostDigits;
  }

  /** Whether integers in this range come out as they go in. */
  public boolean keeps(long least, long greatest) {
    return scale == 0 && least >= -ceiling && greatest <= ceiling;
  }

  public long apply(Decimal weight) {
    if (weight.wide != null) {
      return apply(weight.wide);
    }
    long digits = sign * weight.mantissa;
    int shift = scale - weight.scale;
    if (shift > Decimal.MOST_POWER) {
      return Long.signum(weight.mantissa) * ceiling;
    }
    if (shift >= 0) {
      long unit = Decimal.powerOfTen(shift);
      boolean overflows = Math.multiplyHigh(digits, unit) != (digits * unit) >> 63;
      return clamped(overflows ? Long.signum(digits) * Long.MAX_VALUE : digits * unit, false);
    }
    if (shift < -Decimal.MOST_POWER) {
      return clamped(digits >> 63, digits != 0);
    }
    long unit = Decimal.powerOfTen(-shift);
    long floor = Math.floorDiv(digits, unit);
    return clamped(floor, floor * unit != digits);
  }

  public long apply(BigDecimal weight) {
    if (lastWide == null || weight.compareTo(lastWide) != 0) {
      BigDecimal scaled = (sign < 0 ? weight.negate() : weight).scaleByPowerOfTen(scale);
      BigDecimal beyond = BigDecimal.valueOf(ceiling + 1);
      BigDecimal floor = scaled.min(beyond).max(beyond.negate()).setScale(0, RoundingMode.FLOOR);
      lastWideScaled = clamped(floor.longValueExact(), floor.compareTo(scaled) != 0);
      lastWide = weight;
      lastWideDouble = Double.NaN;
    }
    return lastWideScaled;
  }

  /**
   * Scales the shortest decimal of a finite double, mostly without finding it. If the nearest
   * multiple of the unit rounds to the double, it is that decimal. If not, the decimal lies on the
   * same side of it as the double does.
   */
  public long apply(double weight) {
    double signed = sign * weight;
    double nearest = Math.rint(scale >= 0 ? signed * power : signed / power);
    if (Math.abs(nearest) < MOST_QUICK) {
      double excess = signed - (scale >= 0 ? nearest / power : nearest * power);
      return clamped((long) nearest + (Double.doubleToRawLongBits(excess) >> 63), excess != 0);
    }
    if (Math.abs(nearest) > 2.0 * ceiling) {
      return weight < 0 ? -ceiling : ceiling;
    }
    if (weight == lastWideDouble) {
      return lastWideScaled;
    }
    long scaled = apply(ShortestDecimal.DOUBLE.of(weight, converted));
    lastWideDouble = converted.wide == null ? lastWideDouble : weight;
    return scaled;
  }

  private long clamped(long floor, boolean rounded) {
    if (floor > ceiling || floor < -ceiling) {
      return sign * (floor < 0 ? -ceiling : ceiling);
    }
    lostDigits |= rounded;
    return sign * floor;
  }
}
