/**
 * One class for each question that a user can ask of a problem, with its warnings and its grade.
 */
package org.fdistudio.tasks.analysis;
