/**
 * Decides what may be written. {@code WritePolicy} has the rules; the rest gathers facts for it.
 */
@NullMarked
package org.puzzlekit.batch.output.policy;

import org.jspecify.annotations.NullMarked;
