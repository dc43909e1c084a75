package lariat.model;

import lariat.mitl.Rational;

/** An agent's arrival in a region; at time 0, its start. */
public record Visit(String region, Rational time) {}
