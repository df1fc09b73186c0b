package org.fdistudio.diagram.plant;

import org.fdistudio.diagram.Scene;

/** A picture of a plant, and where its parts went. */
public record Arranged(Scene scene, Arrangement arrangement) {}
