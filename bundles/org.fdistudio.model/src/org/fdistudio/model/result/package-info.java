/** What the analyses find. */
package org.fdistudio.model.result;
