package org.fdistudio.model;

/**
 * A part of the state: a declared variable, or the current state of an instance, which is named
 * {@code PATH.state}.
 *
 * @param instance the index of the instance that declares it
 * @param initialMin with {@code initialMax}, the values that it may start with; for the state of an
 *     instance, {@link Instance#initialStates} narrows them
 */
public record Variable(
    Name name, Type type, int instance, int initialMin, int initialMax, Source source) {}
