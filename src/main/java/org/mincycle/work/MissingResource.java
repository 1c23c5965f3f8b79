package org.mincycle.work;

/** The run needs a device or memory that it cannot have. The message is for the user. */
public final class MissingResource extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MissingResource(String message) {
    super(message);
  }
}
