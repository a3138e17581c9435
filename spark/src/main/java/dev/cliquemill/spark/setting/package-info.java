/** How a setting is declared, and the values of an operation's settings. Every caller reads them through these. */
package dev.cliquemill.spark.setting;
