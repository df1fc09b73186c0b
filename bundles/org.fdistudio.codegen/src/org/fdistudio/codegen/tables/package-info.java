/** The tables and constants that a diagnoser has in both C and Java. */
package org.fdistudio.codegen.tables;
