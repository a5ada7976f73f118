/** What every search shares. Searches only propose; nothing here is trusted or part of the API. */
@NullMarked
package org.smallgain.search;

import org.jspecify.annotations.NullMarked;
