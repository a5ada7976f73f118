package org.smallgain.model;

import java.util.OptionalInt;

/** A formula that cannot be read or evaluated. The message gives the cause alone. */
public final class ExpressionException extends IllegalArgumentException {
  static final String TOO_LARGE = "a formula is too large to multiply out";

  private final int position;

  ExpressionException(String cause) {
    this(cause, -1);
  }

  ExpressionException(String cause, int position) {
    super(cause);
    this.position = position;
  }

  /** Whether a size limit stopped work on a formula that may be perfectly good. */
  public boolean isTooLarge() {
    return TOO_LARGE.equals(getMessage());
  }

  /** For a syntax error, its offset in the text, counted from 0. */
  public OptionalInt position() {
    return position < 0 ? OptionalInt.empty() : OptionalInt.of(position);
  }
}
