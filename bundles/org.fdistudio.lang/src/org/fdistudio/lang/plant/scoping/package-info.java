/** Gives our scopes to tools that link a file through Xtext. */
package org.fdistudio.lang.plant.scoping;
