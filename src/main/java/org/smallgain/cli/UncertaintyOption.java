package org.smallgain.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.exact.Rational;
import org.smallgain.io.InputException;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The option that widens the question to every model near the given one. */
final class UncertaintyOption extends Subcommand.Part {
  private OptionalDouble share = OptionalDouble.empty();

  @Option(
      names = "--uncertainty",
      paramLabel = "SHARE",
      description =
          "Ask about every model whose coefficients are each within this share (5%% or 0.05) of"
              + " the given ones, and find the largest share that can be certified.")
  void share(String text) {
    boolean percent = text.endsWith("%");
    try {
      Rational value = Rational.parse(text.substring(0, text.length() - (percent ? 1 : 0)).strip());
      double asked = value.multiply(Rational.near(percent ? 0.01 : 1)).doubleValue();
      share = OptionalDouble.of(Options.defaults().withUncertainty(asked).uncertainty());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          commandLine(), "--uncertainty takes a share below 100%, such as 5% or 0.05, not " + text);
    }
  }

  Options apply(Options options, Model model, Path file) throws InputException {
    if (share.isPresent() && !(model instanceof LotkaVolterra)) {
      throw new InputException(
          file
              + ": --uncertainty is for Lotka-Volterra models; for this one, try 'smallgain sweep'");
    }
    return options.withUncertainty(share.orElse(0));
  }

  /** If the option was given, the largest share certified in the time left since the start. */
  Optional<OptionalDouble> largest(Result result, Options options, long startNanos) {
    if (share.isEmpty()) {
      return Optional.empty();
    }
    Duration left = options.timeout().minusNanos(System.nanoTime() - startNanos);
    OptionalDouble found =
        left.compareTo(Duration.ZERO) > 0
            ? SmallGain.largestUncertainty(result.model(), options.withTimeout(left))
            : OptionalDouble.empty();
    boolean better = result.verdict() == Verdict.PROVED && options.uncertainty() > found.orElse(0);
    return Optional.of(better ? share : found);
  }
}
