/** What to do about a verdict: warnings, remedies, sensor sets and the isolation table. */
package org.fdistudio.engine.advice;
