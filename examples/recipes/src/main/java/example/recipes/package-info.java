/** Short programs that use puzzlekit as a library. */
@NullMarked
package example.recipes;

import org.jspecify.annotations.NullMarked;
