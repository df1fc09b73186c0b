/** A problem as flat values: a plant, what is seen of it, and what is required. */
package org.fdistudio.model;
