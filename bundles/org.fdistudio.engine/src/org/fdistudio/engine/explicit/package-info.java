/** The engine that lists states one by one. */
package org.fdistudio.engine.explicit;
