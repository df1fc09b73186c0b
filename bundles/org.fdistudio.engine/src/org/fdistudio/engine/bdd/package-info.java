/** Binary decision diagrams, and integers and expressions made of them or of gates. */
package org.fdistudio.engine.bdd;
