package org.fdistudio.lang.ide;

import org.fdistudio.model.Source;

/**
 * Something declared. Two are equal if they are the same declaration, however they were read.
 *
 * @param kind in words, such as {@code observable event}
 * @param source the declaring name; it has no offset if an automata file declares it
 */
public record Symbol(String kind, String name, Source source) {}
