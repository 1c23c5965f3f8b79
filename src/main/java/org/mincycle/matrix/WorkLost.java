package org.mincycle.matrix;

/**
 * A device failed or ran out of memory, and took with it what was not on the host. {@link
 * Workspace#repeating} then starts the job again, on what is left.
 */
public final class WorkLost extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WorkLost() {
    super("a device lost its matrices");
  }
}
