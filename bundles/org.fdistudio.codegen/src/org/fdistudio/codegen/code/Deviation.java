package org.fdistudio.codegen.code;

/**
 * An advisory rule of MISRA C:2012 that generated code departs from.
 *
 * @param rule its number, such as {@code 8.9}
 * @param reason a sentence that says what departs from it, and why
 */
public record Deviation(String rule, String reason) {}
