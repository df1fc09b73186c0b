/** A read-only Sirius viewpoint on plants. It compiles and resolves with no Sirius at hand. */
package org.fdistudio.sirius;
