package org.smallgain.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InOrderTest {
  @Test
  void resultsKeepTheOrderOfTheJobs() {
    List<Integer> jobs = IntStream.range(0, 3_000).boxed().toList();
    List<Integer> results = new ArrayList<>();
    try (var run =
        InOrder.start(
            jobs.iterator(),
            k -> {
              LockSupport.parkNanos(k % 500 == 0 ? 5_000_000 : 0);
              return k;
            })) {
      run.forEachRemaining(results::add);
      assertThat(run.hasNext()).isFalse();
    }
    assertThat(results).isEqualTo(jobs);
  }

  @Test
  void anEndlessListIsDrawnOnlyALittleAhead() throws Exception {
    AtomicInteger drawn = new AtomicInteger();
    try (var run = InOrder.start(Stream.generate(drawn::incrementAndGet).iterator(), k -> k)) {
      assertThat(run.next()).isEqualTo(1);
      Thread.sleep(100);
      assertThat(drawn.get()).isLessThan(300 * Runtime.getRuntime().availableProcessors());
    }
  }

  @Test
  void aFailureArrivesInItsTurnFromAJobOrFromTheList() {
    Iterator<Integer> failing = Stream.of(1, 0).map(k -> 6 / k).iterator();
    try (var one = InOrder.start(List.of(1, 0).iterator(), k -> 6 / k);
        var other = InOrder.start(failing, k -> k)) {
      for (Iterator<Integer> run : List.<Iterator<Integer>>of(one, other)) {
        assertThat(run.next()).isEqualTo(6);
        assertThatThrownBy(run::next).isInstanceOf(ArithmeticException.class);
      }
    }
  }

  @Test
  void shardsDealOutEveryJobOnce() {
    for (int total = 0; total < 9; total++) {
      List<Integer> jobs = IntStream.rangeClosed(1, total).boxed().toList();
      List<Integer> seen = new ArrayList<>();
      for (int number = 1; number <= 4; number++) {
        Shard shard = new Shard(number, 4);
        int before = seen.size();
        shard
            .of(jobs.iterator())
            .forEachRemaining(
                one -> {
                  assertThat(one.index()).isEqualTo(one.job().longValue());
                  seen.add(one.job());
                });
        assertThat(shard.size(total)).isEqualTo(seen.size() - before);
      }
      assertThat(seen).containsExactlyInAnyOrderElementsOf(jobs);
    }
  }
}
