/** One run of a command: its streams, its progress, its time limit and its exit code. */
package org.fdistudio.cli.session;
