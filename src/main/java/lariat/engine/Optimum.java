package lariat.engine;

import lariat.mitl.Rational;

/**
 * The least value of a parameter that was found to have a plan.
 *
 * @param result the best plan; else the proof that the declared value has none, or {@code unknown}
 * @param value the value at which the checker accepted the plan; the declared one if there is no
 *     plan
 * @param optimal whether it is proved that no smaller value has a plan
 * @param lowerBound no smaller value has a plan. Where an open bound leaves no least value, a
 *     finished search gives the infimum here.
 * @param summary all this in a sentence
 */
public record Optimum(
    Result result, Rational value, boolean optimal, Rational lowerBound, String summary) {}
