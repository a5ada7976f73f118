/** Criteria for two species. */
@NullMarked
package org.smallgain.search.planar;

import org.jspecify.annotations.NullMarked;
