package lariat.check;

/** What the checker found, for a task or for a whole plan. */
public enum Outcome {
  SATISFIED,
  VIOLATED,
  /** Neither was shown: the checker reached its limit, or a run that the task needs is faulty. */
  UNDECIDED
}
