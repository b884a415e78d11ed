package dev.gamut.tools.geojson;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature, or a geometry that stands alone.
 *
 * @param number its position in the file, from 1
 * @param properties as written, without those that are null, arrays or objects
 * @param geometries none for a null geometry, and all the members of a collection
 */
public record Feature(
    long number,
    @Nullable String id,
    Map<String, String> properties,
    List<FeatureGeometry> geometries) {}
