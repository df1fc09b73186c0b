/** Threads for the recursions of the readers and the engine. It is no part of the API. */
package org.fdistudio.model.stack;
