package org.fdistudio.model.result;

import java.math.BigInteger;

/** The size of a plant, before assumptions. */
public record Stats(
    int instances, int events, int stateBits, BigInteger states, BigInteger deadlocks) {}
