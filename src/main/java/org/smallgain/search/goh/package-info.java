/** Goh's diagonal stability. */
@NullMarked
package org.smallgain.search.goh;

import org.jspecify.annotations.NullMarked;
