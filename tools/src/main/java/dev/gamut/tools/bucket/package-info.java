/** The buckets of {@code --by}: their edges, and the stored values that each takes in. */
@NullMarked
package dev.gamut.tools.bucket;

import org.jspecify.annotations.NullMarked;
