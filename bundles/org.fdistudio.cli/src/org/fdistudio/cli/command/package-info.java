/** One class for each command: it reads its options, asks a task, and prints the result. */
package org.fdistudio.cli.command;
