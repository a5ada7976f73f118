/** The numerical tools that several searches share. Nothing here is trusted. */
@NullMarked
package org.smallgain.search.numeric;

import org.jspecify.annotations.NullMarked;
