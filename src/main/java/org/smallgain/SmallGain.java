package org.smallgain;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeoutException;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Rejection;

/** The entry points. All are safe to call from many threads. */
public final class SmallGain {
  private SmallGain() {}

  /** Decides global stability with the {@linkplain Options#defaults default options}. */
  public static Result verify(Model model) {
    return verify(model, Options.defaults());
  }

  /**
   * Decides global stability. An interrupt has the effect of the time limit.
   *
   * @throws IllegalArgumentException if there is an uncertainty, and the model is not
   *     Lotka-Volterra
   */
  public static Result verify(Model model, Options options) {
    Model asked = options.uncertainty() == 0 ? model : family(model, options.uncertainty());
    return new Run(asked, Plan.of(asked, options.method())).within(options.timeout());
  }

  /**
   * The largest uncertainty, of two significant digits and at least one in a million, at which a
   * bisection proves the model within the time limit. The true margin may be larger.
   *
   * @throws IllegalArgumentException if the model is not Lotka-Volterra
   */
  public static OptionalDouble largestUncertainty(Model model, Options options) {
    return UncertaintyMargin.find(family(model, 0).centre(), options);
  }

  private static ModelFamily family(Model model, double share) {
    if (Models.centre(model) instanceof LotkaVolterra centre) {
      return new ModelFamily(centre, Rational.near(share));
    }
    throw new IllegalArgumentException("an uncertainty needs a Lotka-Volterra model");
  }

  /** Checks a certificate, with no search. */
  public static Result check(Certificate certificate) throws FalseCertificateException {
    try {
      return new Result(Proof.check(certificate), List.of());
    } catch (Rejection rejection) {
      throw new FalseCertificateException(rejection);
    }
  }

  /**
   * Checks a certificate within a time limit.
   *
   * @throws TimeoutException if time runs out, or the thread is interrupted; the certificate may
   *     then be true or false
   */
  public static Result check(Certificate certificate, Duration limit)
      throws FalseCertificateException, TimeoutException {
    try {
      return new Result(TimeLimit.call(() -> Proof.check(certificate), limit), List.of());
    } catch (Rejection rejection) {
      throw new FalseCertificateException(rejection);
    }
  }
}
