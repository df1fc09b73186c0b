/** What several forms say of a diagnoser: its heading, its verdicts and its grouped transitions. */
package org.fdistudio.codegen.diagnoser;
