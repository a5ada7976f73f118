/** The monotone small-gain method. */
@NullMarked
package org.smallgain.search.smallgain;

import org.jspecify.annotations.NullMarked;
