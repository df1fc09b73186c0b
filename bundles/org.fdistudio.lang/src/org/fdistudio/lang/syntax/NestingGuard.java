package org.fdistudio.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.fdistudio.model.Limits;

/** Stops the parser where expressions nest deeper than the limit, before its stack runs out. */
public final class NestingGuard extends NodeModelBuilder {
  /** The node above each expression that is being parsed. */
  private final Deque<ICompositeNode> open = new ArrayDeque<>();

  private int offset;

  @Override
  public ICompositeNode newCompositeNode(EObject element, int lookahead, ICompositeNode parent) {
    if (element instanceof RuleCall call && nests(call)) {
      if (open.size() > Limits.NESTING) {
        throw new TooDeep(offset);
      }
      open.push(parent);
    }
    return super.newCompositeNode(element, lookahead, parent);
  }

  @Override
  public ICompositeNode compressAndReturnParent(ICompositeNode node) {
    ICompositeNode parent = super.compressAndReturnParent(node);
    if (parent != null && parent.equals(open.peek())) {
      open.pop();
    }
    return parent;
  }

  @Override
  public ILeafNode newLeafNode(
      int start,
      int length,
      EObject element,
      boolean hidden,
      SyntaxErrorMessage error,
      ICompositeNode parent) {
    if (!hidden) {
      offset = start;
    }
    return super.newLeafNode(start, length, element, hidden, error, parent);
  }

  /** Every recursion of either grammar passes through one of these calls. */
  private static boolean nests(RuleCall call) {
    return call.getRule().getName().equals("Expression")
        || (call.eContainer() instanceof org.eclipse.xtext.Assignment assignment
            && assignment.getFeature().equals("operand"));
  }

  /** Unwinds the parser. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int offset;

    TooDeep(int offset) {
      super(null, null, false, false);
      this.offset = offset;
    }
  }
}
