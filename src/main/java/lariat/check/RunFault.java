package lariat.check;

/**
 * A reason why a run is not one that its agent can make.
 *
 * @param agent whose run it is
 * @param description what is wrong, in words
 */
public record RunFault(String agent, String description) {}
