package org.fdistudio.lang.aslk.validation;

/** Specifications are validated by the checks that it inherits. */
public class AslkValidator extends AbstractAslkValidator {}
