/** The public API: decide a model with {@link org.smallgain.SmallGain}, or check a certificate. */
@NullMarked
package org.smallgain;

import org.jspecify.annotations.NullMarked;
