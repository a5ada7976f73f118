/** Trajectories in floating point. They suggest, and never prove. Not part of the API. */
@NullMarked
package org.smallgain.simulation;

import org.jspecify.annotations.NullMarked;
