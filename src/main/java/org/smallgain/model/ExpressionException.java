package org.smallgain.model;

import java.util.OptionalInt;

/** A formula that cannot be read or evaluated. The message gives the cause alone. */
public final class ExpressionException extends IllegalArgumentException {
  private final int position;

  ExpressionException(String cause) {
    this(cause, -1);
  }

  ExpressionException(String cause, int position) {
    super(cause);
    this.position = position;
  }

  /** For a syntax error, its offset in the text, counted from 0. */
  public OptionalInt position() {
    return position < 0 ? OptionalInt.empty() : OptionalInt.of(position);
  }
}
