/** Polynomial Lyapunov functions. */
@NullMarked
package org.smallgain.search.polynomial;

import org.jspecify.annotations.NullMarked;
