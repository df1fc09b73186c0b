package org.fdistudio.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;

/** Finds the partner of the bracket beside the caret. */
final class BracketMatcher implements ICharacterPairMatcher {
  private final Colouring<Token> colouring;
  private int anchor;

  BracketMatcher(Colouring<Token> colouring) {
    this.colouring = colouring;
  }

  @Override
  public IRegion match(IDocument document, int offset) {
    Optional<Span> pair = Brackets.at(colouring.tokens(), offset);
    if (pair.isEmpty()) {
      return null;
    }
    anchor = offset <= pair.get().start() + 1 ? LEFT : RIGHT;
    return new Region(pair.get().start(), pair.get().length());
  }

  @Override
  public int getAnchor() {
    return anchor;
  }

  @Override
  public void clear() {}

  @Override
  public void dispose() {
    colouring.release();
  }
}
