package dev.cliquemill.spark.cluster;

import dev.cliquemill.Cluster;
import dev.cliquemill.Setting;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.operation.SearchOperation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.Workload;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.screen.CompoundInput;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs {@link Cluster}. */
public final class ClusterOperation extends SearchOperation {
    @Override
    public Manual manual() {
        return new Manual(
                "cluster",
                "Divide a library of compounds into Taylor-Butina clusters.",
                List.of(
                        "--library examples/drugs.smi --threshold 0.5 --output clusters --show",
                        "--library assay.csv --metric tanimoto --columns pIC50 --output series"));
    }

    @Override
    protected List<Setting<?, ?>> ownSettings() {
        return Operation.join(
                SettingGroups.COMPOUNDS,
                List.of(Cluster.COLUMNS, Cluster.THRESHOLD, Cluster.METRIC),
                SettingGroups.MATCHING);
    }

    @Override
    protected Workload open(Values values, Host host) throws IOException {
        return new ClusterWorkload(
                CompoundInput.open(
                        options -> values.has(Cluster.COLUMNS) ? options.withOtherColumns() : options, values, host),
                values);
    }

    @Override
    public Presentation presentation(Map<String, String> options) {
        return new Presentation(
                List.of(
                        ClusterRow.ID,
                        Statistics.STATUS,
                        ClusterRow.CLUSTER_ID,
                        ClusterRow.CLUSTER_SIZE,
                        ClusterRow.SIMILARITY,
                        ClusterRow.SMILES,
                        Statistics.MESSAGE),
                ReportKind.CLUSTER,
                ClusterRow.NEIGHBORS,
                new Presentation.StructureCells(ClusterRow.ID, ClusterRow.SMILES));
    }
}
