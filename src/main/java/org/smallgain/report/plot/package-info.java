/** Pictures, as SVG. Not part of the API. */
@NullMarked
package org.smallgain.report.plot;

import org.jspecify.annotations.NullMarked;
