/** The grammar of plants and diagnosers, and its set-up in Xtext. */
package org.fdistudio.lang.plant;
