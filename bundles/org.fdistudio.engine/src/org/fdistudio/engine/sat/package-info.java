/** The engine that unrolls a plant into clauses: bounded search, k-induction and IC3, on Sat4j. */
package org.fdistudio.engine.sat;
