package lariat.model;

import com.carrotsearch.hppc.IntArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** An immutable list of visits, in which a day of equal waits takes as little room as one. */
public final class Visits extends AbstractList<Visit> implements RandomAccess {
  /** Every visit but those inside a series of equal waits. */
  private final Visit[] kept;

  private final int[] indexes;

  /** The length of the waits that lead to each kept visit, or null after a move. */
  private final @Nullable Rational[] waits;

  private Visits(Builder builder) {
    kept = builder.kept.toArray(new Visit[0]);
    indexes = builder.indexes.toArray();
    waits = builder.waits.toArray(new Rational[0]);
  }

  static Visits of(List<Visit> visits) {
    if (visits instanceof Visits compact) {
      return compact;
    }
    Builder builder = new Builder();
    visits.forEach(builder::add);
    return builder.build();
  }

  @Override
  public int size() {
    return kept.length == 0 ? 0 : indexes[kept.length - 1] + 1;
  }

  @Override
  public Visit get(int index) {
    int k = keptFrom(Objects.checkIndex(index, size()));
    if (indexes[k] == index) {
      return kept[k];
    }
    Rational early = Objects.requireNonNull(waits[k]).times(Rational.of(indexes[k] - index));
    return new Visit(kept[k].region(), kept[k].time().minus(early));
  }

  /** The next index, or the last of the equal waits that follow. */
  int afterWaits(int index) {
    return index + 1 == size() ? size() : indexes[keptFrom(index + 1)];
  }

  private int keptFrom(int index) {
    int found = kept.length == size() ? index : Arrays.binarySearch(indexes, index);
    return found >= 0 ? found : -found - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Visits that
        ? Arrays.equals(indexes, that.indexes) && Arrays.equals(kept, that.kept)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** Takes visits in their order. */
  public static final class Builder {
    private final List<Visit> kept = new ArrayList<>();
    private final IntArrayList indexes = new IntArrayList();
    private final List<@Nullable Rational> waits = new ArrayList<>();

    public Builder() {}

    public Builder add(Visit visit) {
      Visit last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      return last != null && last.region().equals(visit.region())
          ? append(visit, visit.time().minus(last.time()), 1)
          : append(visit, null, 1);
    }

    /** Adds so many visits to the last one's region, each a wait later than the one before. */
    public Builder addWaits(Rational wait, int count) {
      if (kept.isEmpty() || count < 0) {
        throw new IllegalArgumentException("waits need a visit before them, and a count from 0");
      }
      Visit last = kept.get(kept.size() - 1);
      Rational end = last.time().plus(wait.times(Rational.of(count)));
      return count == 0 ? this : append(new Visit(last.region(), end), wait, count);
    }

    private Builder append(Visit visit, @Nullable Rational wait, int count) {
      int last = kept.size() - 1;
      int index = Math.addExact(last < 0 ? -1 : indexes.get(last), count);
      if (wait != null && wait.equals(waits.get(last))) {
        kept.set(last, visit);
        indexes.set(last, index);
      } else {
        kept.add(visit);
        indexes.add(index);
        waits.add(wait);
      }
      return this;
    }

    public Visits build() {
      return new Visits(this);
    }
  }
}
