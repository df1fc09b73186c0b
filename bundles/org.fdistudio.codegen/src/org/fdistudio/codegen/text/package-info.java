/** Names, lines and users' text, made safe for any generated file. */
package org.fdistudio.codegen.text;
