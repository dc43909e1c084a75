package lariat.mitl;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text that is not a formula. The message gives the cause, and {@link #offset()} the place. */
public final class FormulaSyntaxException extends IllegalArgumentException {
  private final int offset;
  private final @Nullable String unknownParameter;

  FormulaSyntaxException(String cause, int offset) {
    this(cause, offset, null);
  }

  FormulaSyntaxException(String cause, int offset, @Nullable String unknownParameter) {
    super(cause);
    this.offset = offset;
    this.unknownParameter = unknownParameter;
  }

  /** The index in the formula's text at which the fault lies, from 0. */
  public int offset() {
    return offset;
  }

  /** The name of the undeclared parameter, if that is the cause. */
  public Optional<String> unknownParameter() {
    return Optional.ofNullable(unknownParameter);
  }
}
