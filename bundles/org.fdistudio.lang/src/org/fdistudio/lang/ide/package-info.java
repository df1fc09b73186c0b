/**
 * What an editor asks about a text, with no toolkit and no protocol: completion, hovers, outline
 * and navigation.
 */
package org.fdistudio.lang.ide;
