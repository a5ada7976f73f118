package org.smallgain.exact;

import java.util.concurrent.CancellationException;

/** How long loops honour a time limit: whoever set the limit interrupts the thread. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws {@link CancellationException} if this thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("out of time");
    }
  }
}
