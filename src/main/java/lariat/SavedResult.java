package lariat;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.engine.Result;
import lariat.mitl.Rational;

/**
 * What a result file holds.
 *
 * @param result the answer, which nothing has checked since it was written
 * @param parameters the values that it is for, to be given to {@link
 *     lariat.model.Problem#withParameters}
 */
public record SavedResult(Result result, Map<String, Rational> parameters) {
  public SavedResult {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }
}
