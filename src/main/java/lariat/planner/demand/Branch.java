package lariat.planner.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import lariat.instance.Robot;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * One way to meet part of the tasks: all that it lists, and enough options of each of its choices.
 */
public final class Branch {
  private final @Nullable Choice parent;
  private final int depth;
  private final List<Precedence> precedences = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final List<PositionDemand> positions = new ArrayList<>();
  private final List<Choice> choices = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private boolean impossible;

  /**
   * Branches of which some are needed; most often one. Z3 sees those that are <em>offered</em>, and
   * insertion also those in <em>reserve</em>.
   */
  public static final class Choice {
    /**
     * The reserves that insertion looks at first. With more, its work would grow with the fleet.
     */
    public static final int NEAREST = 24;

    private final Branch owner;
    private final int needed;
    private final @Nullable Allowance limit;
    private final List<Branch> options = new ArrayList<>();
    private final List<Branch> reserves = new ArrayList<>(0);
    private IntConsumer readsReserve = index -> {};
    private int readReserves;
    private int allReserves;
    private @Nullable Candidates candidates;

    private Choice(Branch owner, int needed, @Nullable Allowance limit) {
      this.owner = owner;
      this.needed = needed;
      this.limit = limit;
    }

    public int needed() {
      return needed;
    }

    /** The allowance that kept further options out, if one did. */
    public @Nullable Allowance limit() {
      return limit;
    }

    /** The offered options that are not known to be impossible. */
    public List<Branch> options() {
      List<Branch> possible = new ArrayList<>(options);
      possible.removeIf(Branch::isImpossible);
      return possible;
    }

    /** Those, and up to so many reserves, which are read when they are first asked for. */
    public List<Branch> withReserves(int most) {
      while (readReserves < Math.min(most, allReserves)) {
        readsReserve.accept(readReserves++);
      }
      List<Branch> possible = new ArrayList<>(options);
      possible.addAll(reserves.subList(0, Math.min(most, reserves.size())));
      possible.removeIf(Branch::isImpossible);
      return possible;
    }

    /** Null unless it is the choice of a robot for an order. */
    public @Nullable Candidates candidates() {
      return candidates;
    }

    void setCandidates(Candidates robots) {
      candidates = robots;
    }

    /** Whether it has more reserves than the {@link #NEAREST}. */
    public boolean isWide() {
      return allReserves > NEAREST;
    }

    void readReservesBy(int count, IntConsumer reading) {
      allReserves = count;
      readsReserve = reading;
    }

    Branch reserve() {
      Branch option = new Branch(this);
      reserves.add(option);
      return option;
    }

    Branch option() {
      Branch option = new Branch(this);
      options.add(option);
      return option;
    }
  }

  Branch(@Nullable Choice parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.owner.depth + 1;
  }

  public List<Precedence> precedences() {
    return precedences;
  }

  public List<Demand> demands() {
    return demands;
  }

  public List<Exclusion> exclusions() {
    return exclusions;
  }

  public List<PositionDemand> positions() {
    return positions;
  }

  public List<Choice> choices() {
    return choices;
  }

  /** The resources that its demands use. */
  public List<Claim> claims() {
    return claims;
  }

  /** This branch and every option that is offered below it, each before its own. */
  public List<Branch> withAllOffers() {
    List<Branch> all = new ArrayList<>();
    addWithOffers(all);
    return all;
  }

  private void addWithOffers(List<Branch> all) {
    all.add(this);
    for (Choice choice : choices) {
      for (Branch option : choice.options()) {
        option.addWithOffers(all);
      }
    }
  }

  /** Offers this option from now on, if it was in reserve. */
  public void offer() {
    if (parent != null && parent.reserves.remove(this)) {
      parent.options.add(this);
    }
  }

  public boolean isImpossible() {
    return impossible;
  }

  /**
   * Whether the two lie under different options of a choice of one, so that no schedule needs both.
   */
  public boolean excludes(Branch other) {
    Branch mine = this;
    Branch theirs = other;
    while (mine.parent != null && theirs.parent != null && !mine.parent.equals(theirs.parent)) {
      if (mine.depth >= theirs.depth) {
        mine = mine.parent.owner;
      } else {
        theirs = theirs.parent.owner;
      }
    }
    return mine.parent != null
        && theirs.parent != null
        && mine.parent.needed == 1
        && !mine.equals(theirs);
  }

  Choice choice(@Nullable Allowance limit) {
    return choice(1, limit);
  }

  Choice choice(int needed, @Nullable Allowance limit) {
    Choice choice = new Choice(this, needed, limit);
    choices.add(choice);
    return choice;
  }

  void ruleOut() {
    impossible = true;
  }

  void demand(Robot robot, Zone zone, Span span) {
    add(new Demand(robot, zone, false, span, this));
  }

  /** Adds a demand of this branch, or lengthens one that it goes on from. */
  void add(Demand demand) {
    Demand last = demands.isEmpty() ? null : demands.get(demands.size() - 1);
    if (last != null
        && last.robot().equals(demand.robot())
        && last.zone().equals(demand.zone())
        && last.stands() == demand.stands()
        && last.span().recurs() == demand.span().recurs()
        && (last.to().isSameAs(demand.from()) || last.to().plus(1).isSameAs(demand.from()))) {
      demands.set(demands.size() - 1, last.over(last.span().with(last.from(), demand.to())));
    } else {
      demands.add(demand);
    }
  }
}
