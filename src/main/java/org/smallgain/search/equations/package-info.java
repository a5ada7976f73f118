/** Equilibria of models given as equations. */
@NullMarked
package org.smallgain.search.equations;

import org.jspecify.annotations.NullMarked;
