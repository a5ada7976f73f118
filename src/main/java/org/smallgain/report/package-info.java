/** Results in words and in JSON. Not part of the API. */
@NullMarked
package org.smallgain.report;

import org.jspecify.annotations.NullMarked;
