package org.fdistudio.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IBaseLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.fdistudio.lang.ide.Outline;

/** The declarations of an editor's text, as a tree that follows the caret. */
final class OutlinePage extends ContentOutlinePage {
  /** Large files open with their top level alone, since a tree is slow to fill. */
  private static final int MOST_EXPANDED = 12;

  private final ITextEditor editor;
  private List<Outline> entries = List.of();

  /** Names an entry by its indices, so that it stays expanded while the text moves. */
  private record Node(List<Integer> path) {
    static final Node ROOT = new Node(List.of());

    Node child(int index) {
      return new Node(Stream.concat(path.stream(), Stream.of(index)).toList());
    }
  }

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setUseHashlookup(true);
    getTreeViewer().setContentProvider(new Content());
    getTreeViewer().setLabelProvider(labels(node -> entry((Node) node), node -> ""));
    getTreeViewer().setInput(Node.ROOT);
    expand();
    follow(Editors.caret(editor));
    // GTK selects the first row when a tree with no selection gets the focus, so the caret goes by
    // what the user does, and not by the selection.
    Tree tree = getTreeViewer().getTree();
    tree.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && tree.getItem(new Point(event.x, event.y)) != null) {
            reveal();
          }
        });
    tree.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode != SWT.TAB
              && (event.keyCode & SWT.MODIFIER_MASK) == 0
              && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            tree.getDisplay().asyncExec(this::reveal);
          }
        });
    getTreeViewer()
        .addOpenListener(
            event -> {
              reveal();
              editor.getSite().getPage().activate(editor);
            });
  }

  void show(List<Outline> next) {
    List<Outline> last = entries;
    entries = next;
    if (isLive() && !looksSame(last, next)) {
      getTreeViewer().refresh();
      if (last.isEmpty()) {
        expand();
      }
    }
  }

  /** Selects the innermost entry that holds the caret. */
  void follow(int offset) {
    Node node = Node.ROOT;
    for (int i = indexAt(node, offset); i >= 0; i = indexAt(node, offset)) {
      node = node.child(i);
    }
    var selection =
        node.equals(Node.ROOT) ? StructuredSelection.EMPTY : new StructuredSelection(node);
    if (isLive()) {
      getTreeViewer().setSelection(selection, true);
    }
  }

  private void reveal() {
    if (isLive()
        && getTreeViewer().getStructuredSelection().getFirstElement() instanceof Node node) {
      entry(node)
          .ifPresent(at -> editor.selectAndReveal(at.nameSpan().start(), at.nameSpan().length()));
    }
  }

  private void expand() {
    if (entries.size() <= MOST_EXPANDED
        && entries.stream().allMatch(entry -> entry.children().size() <= 10 * MOST_EXPANDED)) {
      getTreeViewer().expandToLevel(2);
    }
  }

  private boolean isLive() {
    return getControl() != null && !getControl().isDisposed();
  }

  private static boolean looksSame(List<Outline> some, List<Outline> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(i -> looksSame(some.get(i), others.get(i)));
  }

  private static boolean looksSame(Outline one, Outline other) {
    return one.name().equals(other.name())
        && one.style() == other.style()
        && one.detail().equals(other.detail())
        && looksSame(one.children(), other.children());
  }

  private int indexAt(Node parent, int offset) {
    List<Outline> children = children(parent);
    return IntStream.range(0, children.size())
        .filter(i -> children.get(i).whole().touches(offset))
        .findFirst()
        .orElse(-1);
  }

  private List<Outline> children(Node node) {
    return node.equals(Node.ROOT) ? entries : entry(node).map(Outline::children).orElse(List.of());
  }

  private Optional<Outline> entry(Node node) {
    List<Outline> level = entries;
    Outline entry = null;
    for (int index : node.path()) {
      if (index >= level.size()) {
        return Optional.empty();
      }
      entry = level.get(index);
      level = entry.children();
    }
    return Optional.ofNullable(entry);
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object parent) {
      var node = (Node) parent;
      return IntStream.range(0, children(node).size()).mapToObj(node::child).toArray();
    }

    @Override
    public Object getParent(Object child) {
      List<Integer> path = ((Node) child).path();
      return path.isEmpty() ? null : new Node(path.subList(0, path.size() - 1));
    }

    @Override
    public boolean hasChildren(Object parent) {
      return !children((Node) parent).isEmpty();
    }
  }

  /** Returns the labels of rows that stand for entries, given what holds each, if that is said. */
  static IBaseLabelProvider labels(
      Function<Object, Optional<Outline>> entries, Function<Object, String> owners) {
    class Labels extends LabelProvider implements IStyledLabelProvider {
      @Override
      public StyledString getStyledText(Object row) {
        var text = new StyledString();
        String owner = owners.apply(row).isEmpty() ? "" : " in " + owners.apply(row);
        entries
            .apply(row)
            .ifPresent(
                entry ->
                    text.append(entry.name())
                        .append(
                            "  " + (entry.detail() + owner).strip(),
                            StyledString.QUALIFIER_STYLER));
        return text;
      }

      @Override
      public Image getImage(Object row) {
        return entries.apply(row).map(entry -> Icons.of(entry.style())).orElse(null);
      }
    }
    return new DelegatingStyledCellLabelProvider(new Labels());
  }
}
