package org.mincycle.opencl.queue;

import java.util.Map;
import java.util.TreeMap;

/** Adds up one run's {@link DeviceWork}. */
public final class Meter {
  /** Work enough to cover the host's pauses, yet soon over when the run is interrupted. */
  public double secondsAhead = 0.5;

  /** Busy spans on the host's clock, from start to end. They do not touch. */
  private final TreeMap<Long, Long> spans = new TreeMap<>();

  private final long origin = System.nanoTime();
  private long bytes;
  private long launches;
  private long kernelNanos;
  private long waitedNanos;
  private double steps;

  synchronized void moved(long count) {
    bytes += count;
  }

  synchronized void waitedSince(long start) {
    waitedNanos += System.nanoTime() - start;
  }

  /** Kernels may be reported in any order. */
  synchronized void ran(long queuedAt, long nanosToEnd, long nanosRunning, double itsSteps) {
    launches++;
    kernelNanos += nanosRunning;
    steps += itsSteps;
    long start = queuedAt - origin;
    long end = start + nanosToEnd;
    for (Map.Entry<Long, Long> span = spans.floorEntry(end);
        span != null && span.getValue() >= start;
        span = spans.floorEntry(end)) {
      start = Math.min(start, span.getKey());
      end = Math.max(end, span.getValue());
      spans.remove(span.getKey());
    }
    spans.put(start, end);
  }

  public synchronized DeviceWork total() {
    long busy = 0;
    for (Map.Entry<Long, Long> span : spans.entrySet()) {
      busy += span.getValue() - span.getKey();
    }
    return new DeviceWork(busy, bytes, launches, kernelNanos, waitedNanos, steps);
  }
}
