package org.smallgain;

/** A well-formed certificate that does not prove its claim. The message names the failed step. */
public final class FalseCertificateException extends Exception {
  FalseCertificateException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
