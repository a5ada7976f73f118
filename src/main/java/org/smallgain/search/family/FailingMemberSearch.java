package org.smallgain.search.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.FailingMember;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/**
 * Tries to refute the centre of a family, then its most plainly hostile corners, then random ones.
 *
 * @param refuter the search that is run on each member
 */
public record FailingMemberSearch(Search refuter) implements Search {
  private static final int RANDOM_CORNERS = 40;
  private static final int LARGEST_FOR_RANDOM = 12;

  /** The column that stands for a growth rate. */
  private static final int GROWTH = -1;

  @Override
  public Stop extend(Draft draft) {
    ModelFamily family = (ModelFamily) draft.model();
    Matrix a = family.centre().interactions();
    List<IntBinaryOperator> corners = new ArrayList<>();
    corners.add((i, j) -> j == GROWTH || i == j ? 1 : a.get(i, j).signum());
    corners.add((i, j) -> 1);
    corners.add((i, j) -> -1);
    Random random = new Random(1);
    for (int k = 0; k < RANDOM_CORNERS && a.size() <= LARGEST_FOR_RANDOM; k++) {
      boolean weakest = k % 2 == 0;
      corners.add((i, j) -> (weakest && i == j) || random.nextBoolean() ? 1 : -1);
    }
    boolean found =
        refutes(draft, family, Optional.empty())
            || corners.stream()
                .anyMatch(corner -> refutes(draft, family, Optional.of(shifts(family, corner))));
    return found
        ? Stop.DECIDED
        : Stop.because(
            "it refuted neither the given model nor " + corners.size() + " extreme ones");
  }

  private boolean refutes(Draft draft, ModelFamily family, Optional<List<Rational>> shifts) {
    Draft inner = new Draft(new FailingMember(shifts, List.of()).member(family.centre()));
    refuter.extend(inner);
    return inner.decided()
        && draft.offer(new FailingMember(shifts, inner.proof().certificate().steps()));
  }

  private static List<Rational> shifts(ModelFamily family, IntBinaryOperator sign) {
    LotkaVolterra model = family.centre();
    Rational down = family.share().negate();
    List<Rational> shifts = new ArrayList<>();
    for (int i = 0; i < model.size() && model.growth().isPresent(); i++) {
      shifts.add(sign.applyAsInt(i, GROWTH) > 0 ? family.share() : down);
    }
    for (int i = 0; i < model.size(); i++) {
      Matrix.Row row = model.interactions().row(i);
      for (int k = 0; k < row.count(); k++) {
        shifts.add(sign.applyAsInt(i, row.column(k)) > 0 ? family.share() : down);
      }
    }
    return shifts;
  }
}
