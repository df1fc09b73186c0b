/** The product: its perspective, its first start and its welcome. */
package org.fdistudio.ui;
