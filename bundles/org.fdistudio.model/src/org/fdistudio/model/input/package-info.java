/** What a problem was read from: each file's hash, and the imports that give its plant. */
package org.fdistudio.model.input;
