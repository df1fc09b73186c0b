/** The view of a critical pair or a counterexample, and its remedies. */
package org.fdistudio.ui.pair;
