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
 */
public final class Node {
  /** The operators of the normal form. {@code IN} says that a robot is in one of some regions. */
  public enum Kind {
    TRUE,
    FALSE,
    IN,
    AND,
    OR,
    UNTIL,
    RELEASE
  }

  private final int id;
  private final Shape shape;
  private final String label;
  private final boolean temporal;
  private final boolean finite;

  /** What makes two nodes equal. */
  record Shape(Kind kind, List<Node> operands, Window window, int robot, BitSet regions) {
    // Written out, since the generated ones cost a bootstrap at every start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that
          && kind == that.kind
          && robot == that.robot
          && operands.equals(that.operands)
          && regions.equals(that.regions)
          && window.from().equals(that.window.from())
          && Objects.equals(window.to(), that.window.to());
    }

    @Override
    public int hashCode() {
      return Objects.hash(kind.name(), operands, window.from(), window.to(), robot, regions);
    }
  }

  Node(int id, Shape shape, String label) {
    this.id = id;
    this.shape = shape;
    this.label = label;
    boolean anyTemporal = shape.kind() == Kind.UNTIL || shape.kind() == Kind.RELEASE;
    boolean allFinite =
        !(shape.kind() == Kind.RELEASE
            && shape.window().isEndless()
            && shape.operands().get(0).kind() == Kind.FALSE);
    for (Node operand : shape.operands()) {
      anyTemporal |= operand.temporal;
      allFinite &= operand.finite;
    }
    temporal = anyTemporal;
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

  /** The first operand of an until or a release. */
  public Node left() {
    return operands().get(0);
  }

  /** The second operand of an until or a release. */
  public Node right() {
    return operands().get(1);
  }

  /** The window of an until or a release. */
  public Window window() {
    return shape.window();
  }

  /** The index of the robot that an {@code IN} speaks of. */
  public int robot() {
    return shape.robot();
  }

  /** A copy of the regions in which an {@code IN} holds. */
  public BitSet regions() {
    return (BitSet) shape.regions().clone();
  }

  /** Whether an {@code IN} holds with its robot in this region. */
  public boolean holdsIn(int region) {
    return shape.regions().get(region);
  }

  /** Whether an until or a release occurs in this node. */
  public boolean isTemporal() {
    return temporal;
  }

  /** Whether this node is free of endless {@code G}, so that a finite prefix may settle it. */
  public boolean isFinite() {
    return finite;
  }

  /** Whether this node is {@code G f} with the window {@code [0,inf)}. */
  public boolean isAlways() {
    return kind() == Kind.RELEASE
        && left().kind() == Kind.FALSE
        && window().isEndless()
        && window().lower() == 0;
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
    } else if (operands().isEmpty()) {
      text.append(label);
    } else if (kind() == Kind.AND || kind() == Kind.OR) {
      text.append('(');
      for (int i = 0; i < operands().size() && (i == 0 || !text.toString().endsWith("...")); i++) {
        text.append(i == 0 ? "" : kind() == Kind.AND ? " & " : " | ");
        operands().get(i).describe(text);
      }
      text.append(')');
    } else {
      describeTemporal(text);
    }
  }

  private void describeTemporal(StringBuilder text) {
    boolean until = kind() == Kind.UNTIL;
    String bounds = window().equals(Window.ANY) ? " " : window() + " ";
    if (left().kind() == (until ? Kind.TRUE : Kind.FALSE)) {
      right().describe(text.append(until ? "F" : "G").append(bounds));
    } else {
      left().describe(text.append('('));
      right().describe(text.append(until ? " U" : " R").append(bounds));
      text.append(')');
    }
  }
}
