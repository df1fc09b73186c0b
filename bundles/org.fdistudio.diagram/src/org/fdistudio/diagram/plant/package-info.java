/** A plant's transition systems, its shared events and its reachable states. */
package org.fdistudio.diagram.plant;
