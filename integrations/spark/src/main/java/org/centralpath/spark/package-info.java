/** Scenarios and sensitivity reports on Apache Spark: see {@link org.centralpath.spark.SparkStudy}. */
@NullMarked
package org.centralpath.spark;

import org.jspecify.annotations.NullMarked;
