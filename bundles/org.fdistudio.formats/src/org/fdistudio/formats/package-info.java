/**
 * What every reader of files needs: the kind of a file, its encoding, the limits on what it expands
 * to, and its text in messages.
 */
package org.fdistudio.formats;
