/** Reads GeoJSON a feature at a time. It knows nothing of what the features are for. */
@NullMarked
package dev.gamut.tools.geojson;

import org.jspecify.annotations.NullMarked;
