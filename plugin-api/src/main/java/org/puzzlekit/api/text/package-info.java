/** Line reading and HTML, for formats that are text. */
@NullMarked
package org.puzzlekit.api.text;

import org.jspecify.annotations.NullMarked;
