package lariat.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A formula in negation normal form, over ticks. Within an instance equal nodes are one object.
 *
 * <p>{@code UNTIL} holds at a position if some position in its window has the right operand, and
 * every earlier position <em>in the window</em> has the left one. {@code RELEASE} is its dual. So
 * {@code F} is an until with left operand true, {@code G} a release with left operand false, and
 * {@code X f} is {@code false U[1,inf) f}.
 *
 * <p>{@code SINCE} and {@code TRIGGER} mirror them: their windows lie before the position, and the
 * left operand counts at the <em>later</em> positions in the window.
 */
public final class Node {
  /**
   * The operators of the normal form. Those after {@code RELEASE} occur only for an encoding that
   * reads their {@link Feature}.
   */
  public enum Kind {
    TRUE,
    FALSE,
    /** A robot is in one of some regions. */
    IN,
    AND,
    OR,
    UNTIL,
    RELEASE,
    /**
     * A robot is in one of some regions, and arrives now or is on a move from that region to
     * itself.
     */
    STANDS_IN,
    /** A robot is in one of some regions, or does not stand: the dual of {@code STANDS_IN}. */
    IN_OR_TRAVELS,
    /**
     * At least {@link #threshold} operands hold. Each is a {@link #isWhereabouts whereabouts} of
     * another robot.
     */
    AT_LEAST,
    /** The mirror of {@code UNTIL}. */
    SINCE,
    /** The mirror of {@code RELEASE}, and so the dual of {@code SINCE}. */
    TRIGGER
  }

  private final int id;
  private final Shape shape;
  private final String label;
  private final boolean temporal;
  private final boolean past;
  private final boolean finite;

  /** What makes two nodes equal. */
  record Shape(
      Kind kind, List<Node> operands, Window window, int robot, BitSet regions, int threshold) {
    // Written out, since the generated ones cost a bootstrap at every start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that
          && kind == that.kind
          && robot == that.robot
          && threshold == that.threshold
          && operands.equals(that.operands)
          && regions.equals(that.regions)
          && window.from().equals(that.window.from())
          && Objects.equals(window.to(), that.window.to());
    }

    @Override
    public int hashCode() {
      return Objects.hash(
          kind.name(), operands, window.from(), window.to(), robot, regions, threshold);
    }
  }

  Node(int id, Shape shape, String label) {
    this.id = id;
    this.shape = shape;
    this.label = label;
    boolean anyTemporal =
        switch (shape.kind()) {
          case TRUE, FALSE, IN, STANDS_IN, IN_OR_TRAVELS, AND, OR, AT_LEAST -> false;
          case UNTIL, RELEASE, SINCE, TRIGGER -> true;
        };
    boolean anyPast = isPast();
    boolean allFinite = !(kind() == Kind.RELEASE && isUnary() && window().isEndless());
    for (Node operand : shape.operands()) {
      anyTemporal |= operand.temporal;
      anyPast |= operand.past;
      allFinite &= operand.finite;
    }
    temporal = anyTemporal;
    past = anyPast;
    finite = allFinite;
  }

  /** A small number, unique within the instance, and larger than those of the operands. */
  public int id() {
    return id;
  }

  public Kind kind() {
    return shape.kind();
  }

  public List<Node> operands() {
    return shape.operands();
  }

  /** The first operand of a temporal operator. */
  public Node left() {
    return operands().get(0);
  }

  /** The second operand of a temporal operator. */
  public Node right() {
    return operands().get(1);
  }

  /** The window of a temporal operator. */
  public Window window() {
    return shape.window();
  }

  /**
   * Whether this until or release is the until. Throws {@link IllegalStateException} for any other
   * node.
   */
  public boolean isUntil() {
    return switch (kind()) {
      case UNTIL -> true;
      case RELEASE -> false;
      case TRUE, FALSE, IN, STANDS_IN, IN_OR_TRAVELS, AND, OR, AT_LEAST, SINCE, TRIGGER ->
          throw new IllegalStateException(this + " is neither an until nor a release");
    };
  }

  /** Whether this temporal operator asks for a witness, as until and since do. */
  public boolean needsWitness() {
    return isPast() ? kind() == Kind.SINCE : isUntil();
  }

  /** Whether this node is a since or a trigger. */
  public boolean isPast() {
    return kind() == Kind.SINCE || kind() == Kind.TRIGGER;
  }

  /** Whether one occurs in this node. */
  public boolean hasPast() {
    return past;
  }

  /**
   * Whether this temporal operator is a plain {@code F}, {@code G}, {@code O} or {@code H}, whose
   * left operand asks nothing.
   */
  public boolean isUnary() {
    return left().kind() == (needsWitness() ? Kind.TRUE : Kind.FALSE);
  }

  /** Whether this node says where one {@link #robot} is, and so has {@link #regions}. */
  public boolean isWhereabouts() {
    return shape.robot() >= 0;
  }

  /**
   * How many operands must hold, for a constant, an {@code AND}, an {@code OR} or an {@code
   * AT_LEAST}.
   */
  public int threshold() {
    return shape.threshold();
  }

  /** The index of the robot that a whereabouts speaks of. */
  public int robot() {
    return shape.robot();
  }

  /** A copy of the regions in which a whereabouts holds for a robot that stands. */
  public BitSet regions() {
    return (BitSet) shape.regions().clone();
  }

  /** The same without a copy, of which a fleet's nodes would need hundreds of megabytes. */
  BitSet sharedRegions() {
    return shape.regions();
  }

  /** Whether a whereabouts holds with its robot standing in this region. */
  public boolean holdsIn(int region) {
    return shape.regions().get(region);
  }

  /**
   * Whether a whereabouts holds between its robot's arrivals, on a move from this region to
   * another.
   */
  public boolean holdsLeaving(int region) {
    return switch (kind()) {
      case IN -> holdsIn(region);
      case STANDS_IN -> false;
      case IN_OR_TRAVELS -> true;
      case TRUE, FALSE, AND, OR, AT_LEAST, UNTIL, RELEASE, SINCE, TRIGGER ->
          throw new IllegalStateException(this + " is no whereabouts");
    };
  }

  /** Whether a temporal operator occurs in this node. */
  public boolean isTemporal() {
    return temporal;
  }

  /** Whether this node is free of endless {@code G}, so that a finite prefix may settle it. */
  public boolean isFinite() {
    return finite;
  }

  /** Whether this node is {@code G f} with the window {@code [0,inf)}. */
  public boolean isAlways() {
    return kind() == Kind.RELEASE && isUnary() && window().isEndless() && window().lower() == 0;
  }

  /** The operands of a conjunction; none for true; else this node alone. */
  public List<Node> conjuncts() {
    return kind() == Kind.AND || kind() == Kind.TRUE ? operands() : List.of(this);
  }

  /** This node and all below it, each once. */
  public List<Node> subnodes() {
    List<Node> all = new ArrayList<>(List.of(this));
    Set<Node> seen = new HashSet<>(all);
    for (int i = 0; i < all.size(); i++) {
      for (Node operand : all.get(i).operands()) {
        if (seen.add(operand)) {
          all.add(operand);
        }
      }
    }
    return all;
  }

  /** Short enough for a name or a picture: deep and wide nodes are cut off. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    describe(text);
    return text.toString();
  }

  private void describe(StringBuilder text) {
    if (text.length() > 120) {
      text.append("...");
      return;
    }
    switch (kind()) {
      case TRUE, FALSE, IN, STANDS_IN, IN_OR_TRAVELS -> text.append(label);
      case AND -> describeOperands(text, " & ");
      case OR -> describeOperands(text, " | ");
      case AT_LEAST -> describeOperands(text.append(threshold()).append(" of "), ", ");
      case UNTIL -> describeTemporal(text, "F", " U");
      case RELEASE -> describeTemporal(text, "G", " R");
      case SINCE -> describeTemporal(text, "O", " S");
      case TRIGGER -> describeTemporal(text, "H", " T");
    }
  }

  private void describeOperands(StringBuilder text, String separator) {
    text.append('(');
    for (int i = 0; i < operands().size() && (i == 0 || !text.toString().endsWith("...")); i++) {
      operands().get(i).describe(text.append(i == 0 ? "" : separator));
    }
    text.append(')');
  }

  private void describeTemporal(StringBuilder text, String unary, String binary) {
    String bounds = window().equals(Window.ANY) ? " " : window() + " ";
    if (isUnary()) {
      right().describe(text.append(unary).append(bounds));
    } else {
      left().describe(text.append('('));
      right().describe(text.append(binary).append(bounds));
      text.append(')');
    }
  }
}
