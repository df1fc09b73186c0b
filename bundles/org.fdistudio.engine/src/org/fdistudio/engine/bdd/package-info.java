/** Binary decision diagrams, and integers made of them. */
package org.fdistudio.engine.bdd;
