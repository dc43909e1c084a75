package lariat.importer;

import lariat.mitl.Rational;

/** The seconds that an Open-RMF robot spends on other things than driving. */
public record Halts(Rational doorOpen, Rational doorClose, Rational docking, Rational liftRide) {}
