/** Many models at once. Not part of the API. */
@NullMarked
package org.smallgain.study;

import org.jspecify.annotations.NullMarked;
