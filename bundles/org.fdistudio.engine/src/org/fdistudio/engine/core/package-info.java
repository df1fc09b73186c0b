/** What every engine offers and every analysis asks: runs, spaces, beliefs and budgets. */
package org.fdistudio.engine.core;
