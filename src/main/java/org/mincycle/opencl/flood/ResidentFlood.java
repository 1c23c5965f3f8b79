package org.mincycle.opencl.flood;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jocl.cl_command_queue;
import org.jocl.cl_event;
import org.jocl.cl_mem;
import org.mincycle.graph.flood.Flood;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.opencl.driver.Driver;
import org.mincycle.opencl.kernel.Program;
import org.mincycle.opencl.queue.Executor;
import org.mincycle.work.IntList;

/**
 * A flood whose lists and sets stay on one device. Only the starting points go to it, and for each
 * level a bit a lane each way. One thread at a time may use the device; a fault is the driver's.
 */
public final class ResidentFlood implements Flood {
  private static final int GROUP_SIDE = 8;
  private static final int STAGED_INTS = 1 << 18;
  private static final int ROW_BYTES = WORDS * Long.BYTES;
  private static final int FOUND_BYTES = ROW_BYTES + Long.BYTES;

  private record Lists(cl_mem start, cl_mem target) {}

  private final Executor executor;
  private final Driver driver;
  private final Program program;
  private final int n;
  private final cl_command_queue queue;
  private final Driver.Turn turn;
  private final List<cl_mem> buffers = new ArrayList<>();
  private final List<cl_event> underWay = new ArrayList<>();
  private final ByteBuffer staged =
      ByteBuffer.allocateDirect(STAGED_INTS * Integer.BYTES).order(ByteOrder.nativeOrder());
  private final Lists out;
  private final Lists in;
  private final cl_mem inbox;
  private final cl_mem found;
  private final cl_mem barred;
  private cl_mem forward;
  private cl_mem backward;
  private cl_mem spare;

  @SuppressWarnings("ReferenceEquality") // An undirected graph has one set of lists.
  public ResidentFlood(Executor executor, Program program, Adjacency out, Adjacency in) {
    this.executor = executor;
    this.driver = executor.driver;
    this.program = program;
    this.n = out.vertexCount();
    this.queue = driver.createQueue(executor.context(), executor.hardware.id());
    this.turn = new Driver.Turn(queue, List.of());
    try {
      this.out = new Lists(upload(out.start), upload(out.target));
      this.in = in == out ? this.out : new Lists(upload(in.start), upload(in.target));
      inbox = allocate(staged.capacity());
      found = allocate(FOUND_BYTES);
      barred = allocate(setBytes());
      forward = allocate(setBytes());
      backward = allocate(setBytes());
      spare = allocate(setBytes());
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /** Whether a device with this much memory, and buffers up to this size, can hold the flood. */
  public static boolean fits(Adjacency out, long memory, long largestBuffer) {
    long lists = (long) Integer.BYTES * (out.start.length + (long) out.target.length);
    long sets = (long) BYTES_PER_VERTEX * out.vertexCount();
    return sets + 2 * lists + STAGED_INTS * Integer.BYTES <= memory
        && Math.max(lists, sets / 4) <= largestBuffer;
  }

  private long setBytes() {
    return (long) ROW_BYTES * n;
  }

  private cl_mem allocate(long bytes) {
    cl_mem buffer = driver.createBuffer(executor.context(), Math.max(ROW_BYTES, bytes));
    buffers.add(buffer);
    return buffer;
  }

  private cl_mem upload(int[] values) {
    cl_mem buffer = allocate((long) Integer.BYTES * values.length);
    for (long first = 0; first < values.length; first += STAGED_INTS) {
      int count = (int) Math.min(STAGED_INTS, values.length - first);
      staged.asIntBuffer().put(values, (int) first, count);
      send(buffer, Integer.BYTES * first, (long) Integer.BYTES * count);
    }
    settle();
    return buffer;
  }

  private void send(cl_mem buffer, long offset, long bytes) {
    underWay.add(driver.write(turn, buffer, offset, bytes, staged, true));
  }

  @Override
  public void start(IntList forwardPairs, IntList backwardPairs, IntList barredPairs) {
    fill(forward, forwardPairs.toArray());
    fill(backward, backwardPairs.toArray());
    fill(barred, barredPairs.toArray());
    settle();
  }

  private void fill(cl_mem set, int[] pairs) {
    underWay.add(driver.fill(turn, set, setBytes(), 0));
    for (int first = 0; first < pairs.length; first += STAGED_INTS) {
      int count = Math.min(STAGED_INTS, pairs.length - first);
      staged.asIntBuffer().put(pairs, first, count);
      send(inbox, 0, (long) Integer.BYTES * count);
      launch("seed", count / 2, set, inbox, new int[] {count / 2});
    }
  }

  @Override
  public boolean grow(boolean forwards, long[] open, long[] met) {
    for (int word = 0; word < WORDS; word++) {
      staged.putInt(8 * word, (int) open[word]).putInt(8 * word + 4, (int) (open[word] >>> 32));
    }
    send(inbox, 0, ROW_BYTES);
    underWay.add(driver.fill(turn, found, FOUND_BYTES, 0));
    Lists lists = forwards ? in : out;
    cl_mem own = forwards ? forward : backward;
    cl_mem other = forwards ? backward : forward;
    int[] count = {n};
    launch("grow", n, spare, found, own, other, barred, lists.start, lists.target, inbox, count);
    underWay.add(driver.read(turn, found, 0, FOUND_BYTES, staged, true));
    settle();
    forward = forwards ? spare : forward;
    backward = forwards ? backward : spare;
    spare = own;
    for (int word = 0; word < WORDS; word++) {
      long high = staged.getInt(8 * word + 4);
      met[word] = high << 32 | Integer.toUnsignedLong(staged.getInt(8 * word));
    }
    return staged.getInt(ROW_BYTES) != 0;
  }

  private void launch(String function, int items, Object... arguments) {
    long groups = (items - 1L) / (GROUP_SIDE * GROUP_SIDE) + 1;
    long[] size = {GROUP_SIDE, GROUP_SIDE * groups};
    underWay.add(driver.launch(turn, program.function(function), size, GROUP_SIDE, arguments));
  }

  /** Throws if any command has failed, so that nothing that depends on it is believed. */
  private void settle() {
    while (!underWay.isEmpty()) {
      cl_event event = underWay.get(underWay.size() - 1);
      while (!driver.isComplete(event)) {
        driver.await(event);
      }
      driver.release(underWay.remove(underWay.size() - 1));
    }
  }

  /** Never fails. Call it once. */
  @Override
  public void close() {
    driver.drain(queue);
    underWay.forEach(driver::release);
    buffers.forEach(driver::release);
    driver.release(queue);
  }
}
