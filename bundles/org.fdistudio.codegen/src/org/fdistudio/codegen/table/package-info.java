/** The table form: the minimal diagnoser as constant arrays, in C and Java. */
package org.fdistudio.codegen.table;
