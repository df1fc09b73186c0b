/**
 * The way in to the plant and specification languages: loading files into the flat model, and
 * formatting them.
 */
package org.fdistudio.lang;
