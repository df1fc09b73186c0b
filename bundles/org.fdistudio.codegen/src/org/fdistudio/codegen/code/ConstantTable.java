package org.fdistudio.codegen.code;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observation;

/** A constant array of generated code, whose entries are worked out as they are written. */
public record ConstantTable(String name, String comment, int size, IntUnaryOperator entries) {
  public static ConstantTable of(String name, String comment, List<Integer> entries) {
    return new ConstantTable(name, comment, entries.size(), entries::get);
  }

  /** Returns a row of an event and readings for each observation. */
  public static ConstantTable observations(
      String name, String comment, List<Observation> observations, View view) {
    int width = 1 + view.sensors().size();
    return new ConstantTable(
        name,
        comment,
        observations.size() * width,
        i -> {
          Observation observation = observations.get(i / width);
          return i % width == 0
              ? eventCode(view, observation.event())
              : observation.readings().get(i % width - 1);
        });
  }

  /** Returns an event's number in generated code: from 1 in the view's order, or 0 for no name. */
  public static int eventCode(View view, int event) {
    return Math.max(0, Collections.binarySearch(view.events(), event) + 1);
  }

  public IntStream stream() {
    return IntStream.range(0, size).map(entries);
  }

  /** Returns the narrowest type of C that holds the entries. */
  public String typeInC() {
    IntSummaryStatistics range = stream().summaryStatistics();
    if (range.getMin() < 0) {
      return range.getMin() >= -Short.MAX_VALUE && range.getMax() <= Short.MAX_VALUE
          ? "int16_t"
          : "int32_t";
    } else if (range.getMax() <= 0xFF) {
      return "uint8_t";
    }
    return range.getMax() <= 0xFFFF ? "uint16_t" : "int32_t";
  }

  /** Returns its size in C. */
  public long bytesInC() {
    return (long) Math.max(1, size) * Integer.parseInt(typeInC().replaceAll("\\D", "")) / Byte.SIZE;
  }
}
