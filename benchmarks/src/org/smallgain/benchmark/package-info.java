/** The measurements of {@code docs/performance.md}. Start them with {@code benchmarks/run}. */
@NullMarked
package org.smallgain.benchmark;

import org.jspecify.annotations.NullMarked;
