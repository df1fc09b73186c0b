/** Xtext's hook for validating specifications. */
package org.fdistudio.lang.aslk.validation;
