package org.smallgain.cli;

import org.smallgain.Verdict;

/** The exit codes. */
final class Exit {
  static final int YES = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int FAULT = 4;

  private Exit() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case PROVED -> YES;
      case REFUTED, NEUTRAL -> NO;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
