/** Gives our errors and warnings to tools that validate a file through Xtext. */
package org.fdistudio.lang.plant.validation;
