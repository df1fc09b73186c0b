package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A folder for a test's files, and ways to look at the plant that they make. */
abstract class Scratch {
  @TempDir Path folder;

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Automata.Imported read(Path... files) {
    return Automata.read(
        Stream.of(files).map(file -> new Automata.Input(file, List.of())).toList());
  }

  static String repeated(int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
  }

  static List<String> warnings(Automata.Imported imported) {
    return imported.warnings().stream().map(w -> w.code() + ":" + w.source().line()).toList();
  }

  static List<String> hidden(Plant plant) {
    return plant.events().stream()
        .filter(e -> e.kind() == Event.Kind.HIDDEN)
        .map(e -> e.name().toString())
        .toList();
  }

  /** Returns every reachable step, as the values before it, its event and the values after it. */
  static Set<String> steps(Plant plant) {
    Interpreter interpreter = new Interpreter(plant);
    Set<State> seen = new HashSet<>(interpreter.initialStates(1_000));
    Deque<State> pending = new ArrayDeque<>(seen);
    Set<String> steps = new TreeSet<>();
    while (!pending.isEmpty() && seen.size() < 2_000) {
      State state = pending.pop();
      for (int event : interpreter.enabledEvents(state)) {
        for (State next : interpreter.successors(state, event, 1_000)) {
          steps.add(
              values(plant, state)
                  + " "
                  + plant.events().get(event).name()
                  + " "
                  + values(plant, next));
          if (seen.add(next)) {
            pending.push(next);
          }
        }
      }
    }
    return steps;
  }

  private static String values(Plant plant, State state) {
    return IntStream.range(0, plant.variables().size())
        .mapToObj(v -> plant.variables().get(v).type().format(state.get(v)))
        .collect(Collectors.joining("/"));
  }

  static void assertRefused(int line, String words, Executable reading) {
    Diagnostic error = assertThrows(InputException.class, reading).diagnostics().get(0);
    assertTrue(error.message().contains(words), error.message());
    assertEquals(line, error.source().line(), error.message());
  }
}
