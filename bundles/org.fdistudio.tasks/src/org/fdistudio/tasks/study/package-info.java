/**
 * What every task shares: the loaded problem, what was explored of it, and the form of a result.
 */
package org.fdistudio.tasks.study;
