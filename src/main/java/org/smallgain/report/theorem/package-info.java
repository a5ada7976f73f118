/**
 * A result as a theorem and its proof, written once for both HTML and LaTeX. The wording is in the
 * text files beside these classes, which fill in the model's numbers. Not part of the API.
 */
@NullMarked
package org.smallgain.report.theorem;

import org.jspecify.annotations.NullMarked;
