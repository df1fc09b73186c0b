package org.fdistudio.lang.syntax;

import com.google.common.base.Throwables;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.CancelIndicator;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FaultGroup;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.stack.DeepStack;

/** One parsed plant or specification. It has a root whatever its text is. */
public final class ModelResource extends LazyLinkingResource {
  /** Bytes, for a text of few comments. A parse tree that cannot fit is not even started. */
  private static final int MEMORY_PER_CHARACTER = 40;

  private String text = "";
  private Lines lines = new Lines("");
  private Optional<LimitException> limit = Optional.empty();
  private List<SyntaxError> mistakes = List.of();
  private String file;
  private boolean linked;

  /** Returns the resource that holds an element of a parsed file. */
  public static ModelResource of(EObject element) {
    return (ModelResource) element.eResource();
  }

  /** Returns the file's absolute path. */
  public Path path() {
    URI uri = getURI();
    return Path.of(uri.isFile() ? uri.toFileString() : uri.toString()).toAbsolutePath().normalize();
  }

  /** Returns the text that was parsed. */
  public String text() {
    return text;
  }

  /** Returns the root, which has no elements if the text is past a limit. */
  public ModelFile root() {
    return (ModelFile) getParseResult().getRootASTElement();
  }

  /** Returns the place of some characters. */
  public Source source(int offset, int length) {
    return lines.source(file, new Span(offset, offset + length));
  }

  /** Returns the limit that kept the text from being parsed. */
  public Optional<LimitException> limit() {
    return limit;
  }

  /** Returns the syntax errors in their order, at most one for a statement. */
  public List<org.fdistudio.model.Diagnostic> syntaxErrors() {
    return mistakes.stream()
        .map(
            found ->
                org.fdistudio.model.Diagnostic.error(
                    found.code(), lines.source(file, found.span()), found.message()))
        .toList();
  }

  /** Returns the syntax error that marks some characters. */
  public Optional<SyntaxError> syntaxErrorAt(Span span) {
    return mistakes.stream().filter(found -> found.span().equals(span)).findFirst();
  }

  /** Parses a text as the file's content. */
  public void parse(String content) {
    file = path().toString();
    text = content;
    lines = new Lines(content);
    limit = Optional.empty();
    mistakes = List.of();
    setLoaded(true);
    DeepStack.call(
        () -> {
          IParseResult result = parseWithinLimits();
          updateInternalState(getParseResult(), result);
          nameFaults();
          return result;
        });
  }

  @Override
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    setEncodingFromOptions(options);
    linked = true;
    try (Reader reader = createReader(input)) {
      parse(CharStreams.toString(reader));
    }
  }

  @Override
  public void update(int offset, int replacedLength, String replacement) {
    parse(text.substring(0, offset) + replacement + text.substring(offset + replacedLength));
  }

  @Override
  public void resolveLazyCrossReferences(CancelIndicator cancelled) {
    if (!linked) {
      linked = true;
      DeepStack.call(
          () -> {
            doLinking();
            return this;
          });
    }
    super.resolveLazyCrossReferences(cancelled);
  }

  /** The checks resolve names without proxies, so those are made only if Xtext is to use them. */
  @Override
  protected void doLinking() {
    if (linked) {
      super.doLinking();
    }
  }

  /** The validator reports the syntax errors, with everything else. */
  @Override
  protected void addSyntaxErrors() {}

  /** The grammar reads the name of a specification's own fault as a path. */
  private void nameFaults() {
    for (FaultGroup line : EcoreUtil2.typeSelect(root().getElements(), FaultGroup.class)) {
      for (FaultDecl fault : EcoreUtil2.typeSelect(line.getEntries(), FaultDecl.class)) {
        fault.setName(Nodes.name(fault.getMark().getPath().getSegments().get(0)));
      }
    }
  }

  private IParseResult parseWithinLimits() {
    try {
      Limits.require(text.length(), Limits.MODEL_BYTES, "the file's size", Source.ofFile(file));
      if (text.length() > Runtime.getRuntime().maxMemory() / MEMORY_PER_CHARACTER) {
        throw new LimitException(
            LimitException.Kind.MEMORY,
            Source.ofFile(file),
            "the file is too large to be read within the limit of memory");
      }
      return parseWithinNesting();
    } catch (LimitException e) {
      limit = Optional.of(e);
      return getParser().parse(new StringReader(""));
    }
  }

  private IParseResult parseWithinNesting() {
    try {
      var recovery = new Recovery(getParser(), text, lines);
      mistakes = recovery.errors();
      return recovery.tree();
    } catch (RuntimeException e) {
      // Xtext wraps whatever the parser throws.
      Throwable cause = Throwables.getRootCause(e);
      if (cause instanceof NestingGuard.TooDeep deep) {
        Limits.require(
            Long.MAX_VALUE,
            Limits.NESTING,
            "the nesting of this expression",
            source(deep.offset, 1));
      } else if (cause instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
