package org.smallgain.study;

import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Share {@code number} of {@code count}, counted from 1. Jobs are dealt out in turn, so the shares
 * take about equally long even where the jobs grow harder along the list.
 */
public record Shard(int number, int count) {
  public static final Shard ALL = new Shard(1, 1);

  /** A job and its position in the whole list, counted from 1. */
  public record Numbered<J>(long index, J job) {}

  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException("in i/n, i runs from 1 to n");
    }
  }

  /** Reads {@code 2/8}. */
  public static Shard parse(String text) {
    if (!text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
      throw new IllegalArgumentException("expected i/n, as in 2/8");
    }
    int slash = text.indexOf('/');
    return new Shard(
        Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
  }

  /** How many of so many jobs fall to this share. */
  public long size(long total) {
    return total < number ? 0 : (total - number) / count + 1;
  }

  /** The jobs that fall to this share. */
  public <J> Iterator<Numbered<J>> of(Iterator<J> jobs) {
    return new Iterator<>() {
      private long passed;

      @Override
      public boolean hasNext() {
        for (; passed % count != number - 1 && jobs.hasNext(); passed++) {
          jobs.next();
        }
        return jobs.hasNext();
      }

      @Override
      public Numbered<J> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return new Numbered<>(++passed, jobs.next());
      }
    };
  }
}
