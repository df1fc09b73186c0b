/** A scene: the shapes of a picture that is laid out, each with its link back to the model. */
package org.fdistudio.diagram;
