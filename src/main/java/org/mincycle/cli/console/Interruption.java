package org.mincycle.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into an interruption of the command's thread, and holds up Java's exit
 * until that thread has saved its checkpoint and printed the best cycle so far.
 */
public final class Interruption extends Thread {
  private final Thread worker = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean solving;
  private volatile boolean signalled;

  /** Whether there is work to save. Reading or printing may block for ever and is not awaited. */
  public void setSolving(boolean solving) {
    this.solving = solving;
  }

  /** Lets the exit go ahead, and says whether a signal has already begun one. */
  public boolean finish() {
    finished.countDown();
    return signalled;
  }

  /** The shutdown hook. */
  @Override
  public void run() {
    signalled = true;
    if (finished.getCount() == 0) {
      return;
    }
    worker.interrupt();
    try {
      boolean wasSolving;
      do {
        // One more wait after the solver has stopped gives time to print.
        wasSolving = solving;
      } while (!finished.await(500, TimeUnit.MILLISECONDS) && wasSolving);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
