/** Safe XML reading and writing, shared by the XML formats. */
@NullMarked
package org.puzzlekit.format.xml;

import org.jspecify.annotations.NullMarked;
