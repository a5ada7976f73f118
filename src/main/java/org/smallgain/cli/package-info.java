/** The commands. Not part of the API. */
@NullMarked
package org.smallgain.cli;

import org.jspecify.annotations.NullMarked;
