package org.smallgain.study;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The sets of species from one size up to another, smaller sets first. They are made one at a time.
 */
public record SubCommunities(List<String> species, int smallest, int largest)
    implements Iterable<List<String>> {

  /** How many there are, or some number past {@link Long#MAX_VALUE}. */
  public BigInteger count() {
    BigInteger count = BigInteger.ZERO;
    for (int size = smallest; size <= largest && count.bitLength() < Long.SIZE; size++) {
      BigInteger sets = BigInteger.ONE;
      int steps = Math.min(size, species.size() - size);
      for (int k = 1; k <= steps && sets.bitLength() < Long.SIZE; k++) {
        sets =
            sets.multiply(BigInteger.valueOf(species.size() + 1L - k))
                .divide(BigInteger.valueOf(k));
      }
      count = count.add(sets);
    }
    return count;
  }

  /** Each species left out in turn, in the model's order. */
  public static Iterator<List<String>> knockOuts(List<String> species) {
    return IntStream.range(0, species.size())
        .mapToObj(
            out ->
                IntStream.range(0, species.size())
                    .filter(i -> i != out)
                    .mapToObj(species::get)
                    .toList())
        .iterator();
  }

  @Override
  public Iterator<List<String>> iterator() {
    return new Iterator<>() {
      private int size = smallest - 1;
      private Iterator<int[]> sets = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        if (!sets.hasNext() && size < largest) {
          sets = CombinatoricsUtils.combinationsIterator(species.size(), ++size);
        }
        return sets.hasNext();
      }

      @Override
      public List<String> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return Arrays.stream(sets.next()).mapToObj(species::get).toList();
      }
    };
  }
}
