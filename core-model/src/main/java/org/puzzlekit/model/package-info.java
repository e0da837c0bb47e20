/** What every kind of puzzle has: metadata, text, a licence, features and an id. */
@NullMarked
package org.puzzlekit.model;

import org.jspecify.annotations.NullMarked;
