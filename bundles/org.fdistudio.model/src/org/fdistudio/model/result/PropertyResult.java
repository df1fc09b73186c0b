package org.fdistudio.model.result;

import org.fdistudio.model.Property;

/** Whether a property holds. */
public record PropertyResult(Property property, Finding finding) {}
