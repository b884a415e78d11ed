package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** All that was measured on one workload. Costs are in the order that the engines were named. */
public record WorkloadResult(
    String workload,
    int pointCount,
    int colorCount,
    List<Engine.Cost> costs,
    Map<String, Map<String, Latency>> byWindowAndEngine)
    implements Serializable {}
