/** Help for someone who has named a file but no columns yet. */
@NullMarked
package dev.gamut.tools.starter;

import org.jspecify.annotations.NullMarked;
