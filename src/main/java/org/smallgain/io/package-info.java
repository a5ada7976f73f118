/** Reading and writing files. The API classes are listed in {@code docs/java-api.md}. */
@NullMarked
package org.smallgain.io;

import org.jspecify.annotations.NullMarked;
