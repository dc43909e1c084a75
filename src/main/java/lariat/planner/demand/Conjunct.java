package lariat.planner.demand;

import lariat.instance.Node;
import lariat.instance.Robot;
import org.jspecify.annotations.Nullable;

/**
 * A node that must hold at every position of a span, whatever else is chosen.
 *
 * @param owner whose run it speaks of; null for the collective run
 */
public record Conjunct(Node node, @Nullable Robot owner, Span span) {

  /** The part of it that comes after an earlier part. */
  public Conjunct after(Conjunct head) {
    return over(head.span.to().plus(1), span.to());
  }

  Conjunct over(Moment from, Moment to) {
    return new Conjunct(node, owner, span.with(from, to));
  }
}
