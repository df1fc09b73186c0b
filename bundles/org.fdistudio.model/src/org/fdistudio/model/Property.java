package org.fdistudio.model;

/** A formula that should be true at position 0 of every run. */
public record Property(String name, Expr formula, Source source) {}
