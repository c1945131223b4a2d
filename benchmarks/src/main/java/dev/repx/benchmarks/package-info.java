/**
 * Speed and memory, each beside its peer in one run. {@link dev.repx.benchmarks.Report} runs all.
 */
@org.jspecify.annotations.NullMarked
package dev.repx.benchmarks;
