/** Measurements and fuzz targets, started by benchmarks/run. */
@NullMarked
package org.puzzlekit.benchmarks;

import org.jspecify.annotations.NullMarked;
