package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskHeapTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          local;                ;  1;  1
          local[3,2];          8;  1;  3
          local[*];            8;  1; 64
          spark://master:7077;  ;  1; 64
          spark://master:7077; 8;  2;  4
          yarn;                 ;  1;  1
          yarn;                5;  1;  5
          k8s://https://api;    ;  2;  1
          """)
  void tasksOnAMachineOf64Processors(String master, String cores, String taskCores, int tasks) {
    SparkConf conf = new SparkConf(false).setMaster(master).set("spark.task.cpus", taskCores);
    if (cores != null) {
      conf.set("spark.executor.cores", cores);
    }
    assertThat(TaskHeap.tasksAtOnce(conf, 64)).isEqualTo(tasks);
  }
}
