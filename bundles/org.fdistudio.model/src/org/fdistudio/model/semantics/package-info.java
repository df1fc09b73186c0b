/** The plain meaning of faults, phases and recovery rules, which the engines are held to. */
package org.fdistudio.model.semantics;
