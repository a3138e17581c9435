package dev.cliquemill.cli.submit;

import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/**
 * Hadoop's configuration before Spark has started. Spark has no public method for it, and a copy of its rules would lack
 * what a vendor's build adds, so that the driver would reach storage in another way than the tasks.
 */
public final class HadoopSettings {
    private HadoopSettings() {}

    public static Configuration of(SparkConf conf) {
        return SparkHadoopUtil.get().newConfiguration(conf);
    }
}
