/** A diagnoser for NuSMV and nuXmv, alone or with its plant and claims. */
package org.fdistudio.codegen.smv;
