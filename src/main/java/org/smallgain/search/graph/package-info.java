/** The tree and loop criteria. */
@NullMarked
package org.smallgain.search.graph;

import org.jspecify.annotations.NullMarked;
