package org.smallgain.search.equations;

import java.util.Optional;
import org.smallgain.model.ExpressionException;
import org.smallgain.model.VectorField;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** A search on a model's multiplied-out equations. It declines those that cannot be had. */
public interface FieldSearch extends Search {
  Stop extend(Draft draft, VectorField field);

  @Override
  default Stop extend(Draft draft) {
    try {
      return extend(draft, VectorField.of(draft.model()));
    } catch (ExpressionException e) {
      return Stop.declined(String.valueOf(e.getMessage()));
    }
  }

  /** A refusal, if the equations are not shown to be defined wherever all species are present. */
  static Optional<Stop> undefined(VectorField field) {
    return field
        .doubtfulPart()
        .map(part -> Stop.declined("the equations may be undefined somewhere, because of " + part));
  }
}
