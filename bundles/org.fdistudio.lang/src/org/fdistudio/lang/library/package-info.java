/** The components that come with the product, which any model can import. */
package org.fdistudio.lang.library;
