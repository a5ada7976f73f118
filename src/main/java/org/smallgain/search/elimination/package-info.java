/** Elimination by average Lyapunov functions. */
@NullMarked
package org.smallgain.search.elimination;

import org.jspecify.annotations.NullMarked;
