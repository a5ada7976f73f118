package org.smallgain;

import java.util.List;
import org.smallgain.model.Model;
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

  /** Decides global stability. An interrupt has the effect of the time limit. */
  public static Result verify(Model model, Options options) {
    return new Run(model, Plan.of(model, options.method())).within(options.timeout());
  }

  /** Checks a certificate, with no search. */
  public static Result check(Certificate certificate) throws FalseCertificateException {
    try {
      return new Result(Proof.check(certificate), List.of());
    } catch (Rejection rejection) {
      throw new FalseCertificateException(rejection);
    }
  }
}
