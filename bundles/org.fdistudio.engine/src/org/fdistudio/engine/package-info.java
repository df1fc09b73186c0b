/** The analyses of a problem. {@link org.fdistudio.engine.Analysis} is the way in. */
package org.fdistudio.engine;
