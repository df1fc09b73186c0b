package org.fdistudio.model;

/** A named expression, with its parameters filled in. Two are equal only if they are the same. */
public final class Definition {
  /** How it was declared. */
  public enum Kind {
    CONST,
    DEF,
    SENSOR,
    PARAMETER,
    CONDITION
  }

  private final Kind kind;
  private final Name name;
  private final Expr body;
  private final Source source;

  /** Names an expression. */
  public Definition(Kind kind, Name name, Expr body, Source source) {
    this.kind = kind;
    this.name = name;
    this.body = body;
    this.source = source;
  }

  /** Returns how it was declared. */
  public Kind kind() {
    return kind;
  }

  /** Returns its declared path. */
  public Name name() {
    return name;
  }

  /** Returns what it stands for. */
  public Expr body() {
    return body;
  }

  /** Returns its declaration. */
  public Source source() {
    return source;
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
