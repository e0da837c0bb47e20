/**
 * Programs start at {@link org.puzzlekit.api.PuzzleKit}; plugins implement {@link
 * org.puzzlekit.api.Format} or {@link org.puzzlekit.api.Transform}.
 */
@NullMarked
package org.puzzlekit.api;

import org.jspecify.annotations.NullMarked;
