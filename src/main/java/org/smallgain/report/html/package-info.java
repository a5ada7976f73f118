/** Reports as single HTML files that need no network and no script. Not part of the API. */
@NullMarked
package org.smallgain.report.html;

import org.jspecify.annotations.NullMarked;
