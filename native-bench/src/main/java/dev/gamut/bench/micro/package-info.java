/** JMH benchmarks of the engine's word-RAM parts, each beside the plain way to do its job. */
@org.jspecify.annotations.NullMarked
package dev.gamut.bench.micro;
