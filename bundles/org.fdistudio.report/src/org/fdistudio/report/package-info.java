/** The page for a design review: one self-contained HTML file. */
package org.fdistudio.report;
