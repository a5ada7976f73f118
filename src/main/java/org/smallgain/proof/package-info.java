/** The checker and its rules, each proved in {@code proofs/}. Only {@code Certificate} is API. */
@NullMarked
package org.smallgain.proof;

import org.jspecify.annotations.NullMarked;
