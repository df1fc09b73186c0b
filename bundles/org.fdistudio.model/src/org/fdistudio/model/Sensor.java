package org.fdistudio.model;

/** A function of the plant's state that a diagnoser reads, or could be made to read. */
public record Sensor(Name name, Type type, Expr value, Source source) {}
