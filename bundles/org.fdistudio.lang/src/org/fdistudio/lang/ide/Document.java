package org.fdistudio.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.fdistudio.lang.aslk.aslk.FaultGroup;
import org.fdistudio.lang.aslk.aslk.FaultMark;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;

/** A parsed file, with all that it imports. One thread at a time may use it. */
public final class Document {
  private final Workspace workspace;
  private final Program program;
  private final Map<Declaration, Symbol> symbols = new HashMap<>();
  private final Set<Declaration> markedFaults = new HashSet<>();
  private List<Token> tokens;
  private List<Occurrence> occurrences;

  Document(Workspace workspace, Program program) {
    this.workspace = workspace;
    this.program = program;
    for (FaultGroup line : program.statements(FaultGroup.class)) {
      for (FaultMark mark : EcoreUtil2.typeSelect(line.getEntries(), FaultMark.class)) {
        names().target(mark.getPath()).ifPresent(markedFaults::add);
      }
    }
  }

  /** Returns the workspace that it was read from. */
  public Workspace workspace() {
    return workspace;
  }

  /** Returns its absolute path. */
  public Path file() {
    return program.main().path();
  }

  /** Returns its text. */
  public String text() {
    return program.main().text();
  }

  /** Returns its tokens, comments too. */
  public List<Token> tokens() {
    if (tokens == null) {
      tokens = Token.scan(text());
    }
    return tokens;
  }

  /** Returns the names in it that declare something or refer to something, in order. */
  public List<Occurrence> occurrences() {
    if (occurrences == null) {
      occurrences = occurrencesIn(program.main());
    }
    return occurrences;
  }

  /** Returns the occurrences in one of its files, which may use what the others declare. */
  public List<Occurrence> occurrencesIn(ModelResource file) {
    List<Occurrence> found = new ArrayList<>();
    for (Iterator<EObject> all = file.root().eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (element instanceof Declaration declared && declared.getName() != null) {
        Symbol symbol = symbol(declared);
        found.add(new Occurrence(Span.of(symbol.source()), symbol, style(declared), true));
      } else if (element instanceof Reference reference && Names.declaredBy(reference) == null) {
        List<Declaration> path = names().resolve(reference);
        for (int i = 0; i < path.size(); i++) {
          Span span = Span.of(Nodes.nameSource(reference.getSegments().get(i)));
          found.add(new Occurrence(span, symbol(path.get(i)), style(path.get(i)), false));
        }
      } else if (element instanceof Output output
          && output.getIndex() != null
          && !output.getIndex().matches("[0-9]*")) {
        found.addAll(faultsIn(output));
      }
    }
    // A name that the parser made up to get past an error, or stretched over one, is not there.
    found.removeIf(name -> !isWritten(name, file.text()));
    found.sort(Comparator.comparingInt(name -> name.span().start()));
    return found;
  }

  /**
   * A diagnoser's {@code Iso[pump.leak]} is compared as text, which must follow a renamed fault.
   */
  private List<Occurrence> faultsIn(Output output) {
    Span index = Span.of(Nodes.source(output, PlantPackage.Literals.OUTPUT__INDEX));
    List<Occurrence> found = new ArrayList<>();
    List<Declaration> scope = names().visible(output, Role.FAULT);
    for (Token word : Token.code(index.in(ModelResource.of(output).text()))) {
      if (word.type() == Token.Type.WORD) {
        Declaration named =
            scope.stream()
                .filter(each -> word.value().equals(each.getName()))
                .findFirst()
                .orElse(null);
        if (named == null || !Role.FAULTS.accepts(Kind.of(named))) {
          break;
        }
        var span = new Span(index.start() + word.start(), index.start() + word.end());
        found.add(new Occurrence(span, symbol(named), style(named), false));
        scope = names().members(named);
      }
    }
    return found;
  }

  private static boolean isWritten(Occurrence name, String text) {
    String written = name.span().in(text);
    String declared = name.symbol().name();
    return !declared.isEmpty()
        && (written.equals(declared) || written.equals("`" + declared + "`"));
  }

  /** Returns the same document after some edits. */
  public Document edited(List<Edit> edits) {
    return workspace.with(Map.of(file(), Edit.apply(text(), edits))).document(file());
  }

  /** Returns its syntax tree, and those of the files that it imports. */
  public Program program() {
    return program;
  }

  /** Returns what resolves its names. */
  public Names names() {
    return program.names();
  }

  /** Returns the innermost element of a type that holds a character. */
  public <T> Optional<T> element(int offset, Class<T> type) {
    ICompositeNode root = program.main().getParseResult().getRootNode();
    EObject element =
        NodeModelUtils.findActualSemanticObjectFor(
            NodeModelUtils.findLeafNodeAtOffset(root, offset));
    while (element != null && !type.isInstance(element)) {
      element = element.eContainer();
    }
    return Optional.ofNullable(type.cast(element));
  }

  /** Returns what an occurrence in this file declares or refers to. */
  Optional<Declaration> declaration(Occurrence occurrence) {
    int start = occurrence.span().start();
    return occurrence.declares()
        ? element(start, Declaration.class)
        : element(start, Segment.class).flatMap(names()::target);
  }

  /** Returns a declaration's kind, which for an event is what this file makes of it. */
  Kind kind(Declaration declaration) {
    Kind declared = Kind.of(declaration);
    return declared.isEvent() && markedFaults.contains(declaration) ? Kind.FAULT : declared;
  }

  Style style(Declaration declaration) {
    return Style.of(kind(declaration));
  }

  /** Returns a kind in words, without an article. */
  static String words(Kind kind) {
    return kind.phrase().substring(kind.phrase().indexOf(' ') + 1);
  }

  private Symbol symbol(Declaration declaration) {
    return symbols.computeIfAbsent(
        declaration, key -> new Symbol(words(Kind.of(key)), key.getName(), names().source(key)));
  }
}
