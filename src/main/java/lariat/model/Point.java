package lariat.model;

import lariat.mitl.Rational;

/** Where a picture draws a region, in any unit, with x to the right and y upwards. */
public record Point(Rational x, Rational y) {}
