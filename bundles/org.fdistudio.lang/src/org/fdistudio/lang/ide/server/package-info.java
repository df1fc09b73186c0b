/** Offers the editor services over the Language Server Protocol. */
package org.fdistudio.lang.ide.server;
