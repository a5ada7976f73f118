package org.smallgain.io;

final class SbmlModel {
  private SbmlModel() {}

  @SuppressWarnings("DoNotCallSuggester")
  static Source read(String text, String name, Choices choices) {
    throw new Problem("SBML is not read yet");
  }
}
