/** Witnesses against global stability. */
@NullMarked
package org.smallgain.search.refutation;

import org.jspecify.annotations.NullMarked;
