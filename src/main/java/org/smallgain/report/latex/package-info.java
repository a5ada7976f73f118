/** A result as a LaTeX document. Not part of the API. */
@NullMarked
package org.smallgain.report.latex;

import org.jspecify.annotations.NullMarked;
