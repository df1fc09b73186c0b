package org.fdistudio.lang.syntax;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.BidiTreeIterator;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.model.Source;

/** Finds the text and the place of parsed elements, also of half-typed ones. */
public final class Nodes {
  private Nodes() {}

  /** Returns the name in a segment, without backticks; it is empty if none has been typed. */
  public static String name(Segment segment) {
    ILeafNode token = firstToken(NodeModelUtils.getNode(segment));
    return token == null ? "" : ValueConverters.unquote(token.getText(), '`');
  }

  /** Returns the place of an element, without the comments and blanks around it. */
  public static Source source(EObject element) {
    return source(element, element);
  }

  /** Returns the place from the start of one element to the end of another. */
  public static Source source(EObject first, EObject last) {
    return source(
        ModelResource.of(first), NodeModelUtils.getNode(first), NodeModelUtils.getNode(last));
  }

  /** Returns the place of a feature's first value, or of the element if it has none. */
  public static Source source(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty()
        ? source(element)
        : source(ModelResource.of(element), nodes.get(0), nodes.get(0));
  }

  private static Source source(ModelResource file, INode first, INode last) {
    ILeafNode start = firstToken(first);
    ILeafNode end = lastToken(last);
    if (start == null || end == null) {
      return file.source(first.getTotalEndOffset(), 0);
    }
    return file.source(start.getTotalOffset(), end.getTotalEndOffset() - start.getTotalOffset());
  }

  /** Returns the place of a declaration's name. */
  public static Source nameSource(Declaration declaration) {
    return declaration instanceof FaultDecl fault
        ? nameSource(fault.getMark().getPath().getSegments().get(0))
        : source(declaration, PlantPackage.Literals.DECLARATION__NAME);
  }

  /** Returns the place of a segment without its index. */
  public static Source nameSource(Segment segment) {
    ILeafNode token = firstToken(NodeModelUtils.getNode(segment));
    return token == null ? source(segment) : source(ModelResource.of(segment), token, token);
  }

  /** Returns the places of all values of a feature. */
  public static List<Source> sources(EObject element, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(element, feature).stream()
        .map(node -> source(ModelResource.of(element), node, node))
        .toList();
  }

  /** Returns an element as it is written, on one line and without comments. */
  public static String text(EObject element) {
    return text(element, Map.of());
  }

  /** Also takes other words for the tokens that start at some offsets. */
  public static String text(EObject element, Map<Integer, String> replaced) {
    StringBuilder text = new StringBuilder();
    String whole = ModelResource.of(element).text();
    boolean gap = false;
    for (INode node : NodeModelUtils.getNode(element).getAsTreeIterable()) {
      if (node instanceof ILeafNode leaf) {
        if (!leaf.isHidden()) {
          text.append(gap && !text.isEmpty() ? " " : "");
          int start = leaf.getTotalOffset();
          text.append(
              replaced.getOrDefault(start, whole.substring(start, leaf.getTotalEndOffset())));
        }
        gap = leaf.isHidden();
      }
    }
    return text.toString();
  }

  /** Returns an element's text for a message: in quotes, and cut short if it is long. */
  public static String quoted(EObject element) {
    return Wording.quoted(text(element));
  }

  /** Returns an expression without the parentheses around it. */
  public static Expression bare(Expression expression) {
    Expression bare = expression;
    while (bare instanceof Parenthesized parenthesized) {
      bare = parenthesized.getInner();
    }
    return bare;
  }

  private static ILeafNode firstToken(INode node) {
    for (INode next : node.getAsTreeIterable()) {
      if (next instanceof ILeafNode leaf && !leaf.isHidden()) {
        return leaf;
      }
    }
    return null;
  }

  private static ILeafNode lastToken(INode node) {
    BidiTreeIterator<INode> nodes = node.getAsTreeIterable().iterator();
    while (nodes.hasPrevious()) {
      if (nodes.previous() instanceof ILeafNode leaf && !leaf.isHidden()) {
        return leaf;
      }
    }
    return null;
  }
}
