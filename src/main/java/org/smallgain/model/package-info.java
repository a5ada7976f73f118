/** Immutable models. Trusted by the checker; only {@code Model} is part of the API. */
@NullMarked
package org.smallgain.model;

import org.jspecify.annotations.NullMarked;
