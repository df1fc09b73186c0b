package org.fdistudio.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** What a file holds, by the ending of its name in any letter case. */
public enum FileKind {
  PLANT(".plant"),
  SPECIFICATION(".aslk"),
  FSM(".fsm"),
  GEN(".gen"),
  WMOD(".wmod"),
  SMV(".smv"),
  OTHER("");

  private final String ending;

  FileKind(String ending) {
    this.ending = ending;
  }

  /** Returns the kind of a file, which need not exist. */
  public static FileKind of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(k -> name.endsWith(k.ending)).findFirst().orElseThrow();
  }

  /** Tells whether a file is of this kind. */
  public boolean matches(Path file) {
    return of(file) == this;
  }

  /** Tells whether a file is a plant or a specification. */
  public static boolean isModel(Path file) {
    return PLANT.matches(file) || SPECIFICATION.matches(file);
  }

  /** Tells whether a file has an editor of ours, whose unsaved text stands in for it. */
  public static boolean hasEditor(Path file) {
    return isModel(file) || SMV.matches(file);
  }

  /** Tells whether a file holds another tool's automata. */
  public static boolean isAutomata(Path file) {
    return FSM.matches(file) || GEN.matches(file) || WMOD.matches(file);
  }

  /** Tells whether a file holds another tool's plant: automata, or an SMV model. */
  public static boolean isForeign(Path file) {
    return SMV.matches(file) || isAutomata(file);
  }

  /** Tells whether an import may name a file. */
  public static boolean isImportable(Path file) {
    return PLANT.matches(file) || isForeign(file);
  }

  /** Tells whether a file is a model or holds another tool's plant. */
  public static boolean isInput(Path file) {
    return !OTHER.matches(file);
  }
}
