/** Reads models in the language of NuSMV 2.7 as relational plants. */
package org.fdistudio.formats.smv;
