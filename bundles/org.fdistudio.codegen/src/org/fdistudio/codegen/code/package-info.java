/** What a diagnoser has in both C and Java, whatever its form. */
package org.fdistudio.codegen.code;
