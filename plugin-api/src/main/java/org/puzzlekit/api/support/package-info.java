/**
 * What most formats need, whatever their syntax: placing clues, palettes, metadata keys, extras and
 * bounds.
 */
@NullMarked
package org.puzzlekit.api.support;

import org.jspecify.annotations.NullMarked;
