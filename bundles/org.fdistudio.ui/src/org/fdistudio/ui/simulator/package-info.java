/** The view that steps a plant, or a log, beside its diagnoser. */
package org.fdistudio.ui.simulator;
