package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;

/** Tells which conditions can occur. Every engine can, with or without sets of states. */
@FunctionalInterface
public interface Occurring {
  /** Returns the places of those that hold somewhere in a run that meets some assumptions. */
  BitSet among(List<Expr> conditions, List<Assumption> assumptions);
}
