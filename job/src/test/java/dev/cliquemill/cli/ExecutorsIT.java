package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Executors in JVMs of their own, which have only Spark's jars and the job jar. */
class ExecutorsIT extends JobTest {
    private static final long serialVersionUID = 1;

    @Override
    public SparkConf conf() {
        return super.conf()
                .setMaster("local-cluster[2,1,1024]")
                .set(
                        "spark.executor.extraClassPath",
                        ROOT.resolve("job/target/cliquemill.jar").toString())
                .set("spark.sql.extensions", "dev.cliquemill.SqlExtension")
                .set("spark.speculation", "true")
                .set("spark.speculation.multiplier", "1")
                .set("spark.speculation.quantile", "0.1");
    }

    @Test
    void compoundCommandsAndSqlFunctionsWork() throws Exception {
        Path hits = into("hits", "screen", "--library", EXAMPLES.resolve("drugs.smi"), "--top", 1);
        assertThat(Duck.select("query_id, target_id", hits)).contains("ampicillin|amoxicillin", "theobromine|caffeine");
        assertThat(List.of(manifest(hits).at("/counts/optimal").asText())).isEqualTo(Duck.select("count(*)", hits));
        Path sites = into("sites", "align", "--library", EXAMPLES.resolve("sites"), "--features", "site", "--top", 1);
        assertThat(Duck.select("query_id, target_id", sites))
                .hasSize(4)
                .contains("acidic-1|acidic-2", "greasy-2|greasy-1");

        Path clusters = into("clusters", "cluster", "--library", EXAMPLES.resolve("assay.csv"), "--columns=all");
        Path cores = into(
                "cores", "core", "--library", clusters, "--group-by=cluster_id", "--keep=parent", "--columns=pIC50");
        assertThat(Duck.select("members, compounds[1].pIC50", cores))
                .containsExactly("1|4.2", "6|4.9", "6|5.2", "8|6.4");

        SparkSession fresh = SparkSession.builder().getOrCreate().newSession();
        String query =
                "select max_clique(3, array(0, 1), array(1, id * 2)).omega, mces(repeat('C', id + 2), 'CCCO').common_bonds from range(2)";
        assertThat(fresh.sql(query).collectAsList().stream().map(row -> row.mkString("|")))
                .containsExactly("2|1", "2|2");
    }
}
