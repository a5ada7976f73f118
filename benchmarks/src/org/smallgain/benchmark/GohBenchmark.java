package org.smallgain.benchmark;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.model.Model;

/** Goh's test in a warm JVM, from a model in memory to the checked result. */
@State(Scope.Benchmark)
public class GohBenchmark {
  @Param("")
  public String file = "";

  private @Nullable Model model;

  /** A model's numbers remember their doubles, so each call gets a fresh one. */
  @Setup(Level.Invocation)
  public void read() {
    model = Inputs.read(Path.of(file));
  }

  @Benchmark
  public Result verify() {
    Result result =
        SmallGain.verify(Objects.requireNonNull(model), Options.defaults().withMethod(Method.GOH));
    if (result.certificate().steps().isEmpty()) {
      throw new IllegalStateException("neither weights nor a witness: " + result);
    }
    return result;
  }
}
