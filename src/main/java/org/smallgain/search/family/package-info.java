/** The searches that only models with an uncertainty need. */
@NullMarked
package org.smallgain.search.family;

import org.jspecify.annotations.NullMarked;
