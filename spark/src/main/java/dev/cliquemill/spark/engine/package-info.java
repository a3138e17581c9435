/**
 * The one pipeline behind every solving command: work in, results out. It owns limits, slices, stragglers, the journal
 * that survives a crash, progress and the manifest. A command supplies a {@link dev.cliquemill.spark.engine.Plan}.
 */
package dev.cliquemill.spark.engine;
