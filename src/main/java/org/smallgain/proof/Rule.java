package org.smallgain.proof;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a kind of step in the certificate format. The record's components are its JSON fields, so
 * neither this name nor theirs may change once released.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Rule {
  /** The value of the step's {@code rule} field. */
  String value();
}
