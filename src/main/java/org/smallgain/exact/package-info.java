/** Exact and outward-rounded arithmetic. Trusted by the checker; not part of the API. */
@NullMarked
package org.smallgain.exact;

import org.jspecify.annotations.NullMarked;
