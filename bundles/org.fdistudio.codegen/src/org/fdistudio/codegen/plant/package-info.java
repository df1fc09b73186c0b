/** A diagnoser in the plant language. */
package org.fdistudio.codegen.plant;
