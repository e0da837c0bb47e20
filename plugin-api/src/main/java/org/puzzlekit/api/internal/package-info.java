/** Shared with the batch module alone; no part of the API. */
@NullMarked
package org.puzzlekit.api.internal;

import org.jspecify.annotations.NullMarked;
