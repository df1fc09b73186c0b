package org.fdistudio.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.aslk.aslk.Count;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Name;
import org.fdistudio.model.Type;

/**
 * The names that can stand at the caret. A made-up name is put there and the text is parsed, so the
 * place is judged by the same rules as when the model is validated.
 */
final class NameProposals {
  private static final String PROBE = "name_at_the_caret";

  private final Document probed;
  private final Segment segment;
  private final Reference reference;
  private final Role role;
  private final ValueType expected;
  private final Span word;
  private final String next;

  private NameProposals(Document probed, Segment segment, Span word, String next) {
    this.probed = probed;
    this.segment = segment;
    this.word = word;
    this.next = next;
    reference = (Reference) segment.eContainer();
    role = probed.names().role(reference);
    expected =
        role == Role.VALUE || role == Role.FORMULA
            ? probed.program().types().expected(reference)
            : ValueType.UNKNOWN;
  }

  /** Judges the place of a word, which has some of the tokens before it, if a name can go there. */
  static Optional<NameProposals> at(Document document, List<Token> code, int before, Span word) {
    int after = Token.countBefore(code, word.end());
    String next = after < code.size() ? code.get(after).text() : "";
    // Only what follows tells the parser a variable's enumeration from the start of a range.
    boolean type =
        before >= 3 && code.get(before - 3).is("var") && !Set.of("=", "..").contains(next);
    String probe = " " + PROBE + (type ? " = 0 " : " ");
    Document probed = document.edited(List.of(new Edit(word, probe)));
    return probed
        .element(word.start() + 1, Segment.class)
        .filter(segment -> Nodes.name(segment).equals(PROBE))
        .map(segment -> new NameProposals(probed, segment, word, next));
  }

  private boolean wantsLiteral() {
    return expected.sort() == ValueType.Sort.ENUMERATION;
  }

  /** Tells whether a keyword that the grammar allows here would give the wrong kind or type. */
  boolean rulesOut(String keyword) {
    if (keyword.equals("faults") && reference.eContainer() instanceof IndexDecl) {
      return !FileKind.SPECIFICATION.matches(probed.file());
    }
    return ((role == Role.EVENT || role == Role.FAULT)
            && !(reference.eContainer() instanceof Count))
        || (!expected.agreesWith(ValueType.BOOL)
            && Set.of("true", "false", "not", "all", "some").contains(keyword))
        || (wantsLiteral() && Set.of("min", "max", "abs", "count", "sum").contains(keyword));
  }

  List<Proposal> all() {
    List<Proposal> proposals = new ArrayList<>();
    List<Declaration> candidates = probed.names().candidates(segment);
    boolean first = reference.getSegments().get(0).equals(segment);
    if (first && wantsLiteral()) {
      EnumDecl enumeration = expected.enumeration();
      for (Declaration literal : literals(enumeration)) {
        Name name =
            candidates.contains(literal) || expected.isOfSmv()
                ? Name.of(literal.getName())
                : Name.of(enumeration.getName(), literal.getName());
        proposals.add(proposal(literal, name));
      }
    }
    for (Declaration candidate : candidates) {
      boolean listed = first && wantsLiteral() && candidate instanceof LiteralDecl;
      if (!listed && (ends(candidate) || leadsOn(candidate))) {
        proposals.add(proposal(candidate, Name.of(candidate.getName())));
      }
    }
    if (first && role == Role.EVENT && Declarations.body(reference) instanceof DiagnoserDecl) {
      String meaning = "an observation with no event name";
      proposals.add(new Proposal("_", Style.OBSERVABLE, meaning, new Edit(word, "_"), List.of()));
    }
    return proposals;
  }

  /** Of an SMV model's literals, only those that the other side of a comparison can be. */
  private List<Declaration> literals(EnumDecl enumeration) {
    Names names = probed.names();
    Optional<Type> other =
        names
            .smv()
            .flatMap(
                smv -> Names.comparedWith(reference).flatMap(names::target).flatMap(smv::values));
    return names.members(enumeration).stream()
        .filter(
            literal ->
                !(other.orElse(null) instanceof Type.Enumeration values)
                    || values.literals().contains(literal.getName()))
        .toList();
  }

  private boolean ends(Declaration candidate) {
    if (!probed.names().accepts(role, candidate)) {
      return false;
    }
    boolean function = candidate instanceof DefDecl def && !def.getParameters().isEmpty();
    if (role == Role.FUNCTION || (function && role != Role.VALUE && role != Role.FORMULA)) {
      return function && role == Role.FUNCTION;
    } else if (role == Role.FAULTS) {
      return !probed.kind(candidate).isEvent() || probed.style(candidate) == Style.FAULT;
    } else if (role == Role.STATE || role == Role.VARIABLE) {
      return Objects.equals(Declarations.body(candidate), Declarations.body(reference));
    }
    // Where a boolean is wanted, any value can start a comparison.
    return (expected.equals(ValueType.BOOL) && !(candidate instanceof LiteralDecl))
        || expected.agreesWith(probed.program().types().of(candidate));
  }

  private boolean leadsOn(Declaration candidate) {
    return role.passes(Kind.of(candidate))
        && probed.names().members(candidate).stream()
            .anyMatch(member -> member instanceof InstanceDecl || ends(member));
  }

  private Proposal proposal(Declaration declaration, Name name) {
    var text = new StringBuilder(name.written());
    List<Span> fields = new ArrayList<>();
    IndexDecl binder = Binders.of(declaration);
    if (binder != null && binder.getName() != null && !next.equals("[")) {
      String index = Name.quote(binder.getName());
      fields.add(new Span(text.length() + 1, text.length() + 1 + index.length()));
      text.append('[').append(index).append(']');
    }
    if (!next.equals("(") && !Signatures.parameters(declaration).isEmpty()) {
      String separator = "(";
      for (ParameterDecl parameter : Signatures.parameters(declaration)) {
        String field = Name.quote(Objects.requireNonNullElse(parameter.getName(), "value"));
        text.append(separator).append(field);
        separator = ", ";
        fields.add(new Span(text.length() - field.length(), text.length()));
      }
      text.append(')');
    }
    String type = Signatures.type(probed, declaration);
    String detail = Document.words(probed.kind(declaration)) + (type.isEmpty() ? "" : ": " + type);
    return new Proposal(
        name.written(), probed.style(declaration), detail, new Edit(word, text.toString()), fields);
  }
}
