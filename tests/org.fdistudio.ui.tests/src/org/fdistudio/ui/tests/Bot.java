package org.fdistudio.ui.tests;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SwtCallable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Drives the workbench from the test thread, in the manner of SWTBot. */
public final class Bot {
  private final Display display = PlatformUI.getWorkbench().getDisplay();

  /** Runs an action on the UI thread and returns its result. */
  public <T, E extends Exception> T ui(SwtCallable<T, E> action) throws E {
    // The event loop would log a failed assertion, and let the test go on.
    var failure = new AtomicReference<AssertionError>();
    T result =
        display.syncCall(
            () -> {
              try {
                return action.call();
              } catch (AssertionError e) {
                failure.set(e);
                return null;
              }
            });
    if (failure.get() != null) {
      throw failure.get();
    }
    return result;
  }

  /** Returns the workbench's window. */
  public IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  /** Returns the window's page. */
  public IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** Opens a file in its editor, and activates that. */
  public ITextEditor open(IFile file) throws PartInitException {
    return ui(() -> (ITextEditor) IDE.openEditor(page(), file));
  }

  /** Returns an editor's text. */
  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Waits for a dialog's field that has some text, and replaces that. */
  public void fillIn(String old, String text) throws InterruptedException {
    Shell main = window().getShell();
    Text field =
        find(
            "a field",
            Text.class,
            t -> !t.getShell().equals(main) && t.getEditable() && t.getText().equals(old));
    ui(
        () -> {
          field.setText(text);
          return null;
        });
  }

  /** Shows a view, and activates it. */
  public IViewPart view(String id) throws PartInitException {
    return ui(() -> page().showView(id));
  }

  /** Waits for an enabled button, and clicks it. Does not wait further: it may open a dialog. */
  public void click(String label) throws InterruptedException {
    Button button =
        find(
            "the button " + label,
            Button.class,
            b -> b.isEnabled() && b.getText().replace("&", "").equals(label));
    display.asyncExec(
        () -> {
          for (Control sibling : button.getParent().getChildren()) {
            if ((sibling.getStyle() & button.getStyle() & SWT.RADIO) != 0
                && sibling instanceof Button radio) {
              radio.setSelection(false);
            }
          }
          button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Waits for a visible control, and returns it. */
  public <T extends Control> T find(String what, Class<T> type, Predicate<T> wanted)
      throws InterruptedException {
    var found = new AtomicReference<T>();
    await(
        what,
        () -> {
          controls(type).filter(wanted).findFirst().ifPresent(found::set);
          return found.get() != null;
        });
    return found.get();
  }

  /** Polls a condition on the UI thread until it holds. */
  public void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("fdi.patience", 60));
    while (!ui(condition::getAsBoolean)) {
      if (System.nanoTime() - deadline > 0) {
        screenshot("timeout");
        throw new AssertionError("Timed out waiting for " + what);
      }
      Thread.sleep(50);
    }
  }

  /** Returns the visible controls of a type in all shells. Call it on the UI thread. */
  public <T extends Control> Stream<T> controls(Class<T> type) {
    return Arrays.stream(display.getShells())
        .flatMap(Bot::descendants)
        .filter(control -> type.isInstance(control) && control.isVisible())
        .map(type::cast);
  }

  /** Expands a tree item and returns its children. Call it on the UI thread. */
  public static Stream<TreeItem> expand(TreeItem item) {
    var event = new Event();
    event.item = item;
    item.getParent().notifyListeners(SWT.Expand, event);
    item.setExpanded(true);
    return Arrays.stream(item.getItems());
  }

  /** Presses keys together, through the toolkit's event queue. */
  public void press(int... keys) {
    for (int key : keys) {
      post(SWT.KeyDown, key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      post(SWT.KeyUp, keys[i]);
    }
  }

  /** Waits for a proposal and picks it. Posted keys get lost while the popup is open. */
  public void chooseProposal(String label) throws InterruptedException {
    await("the proposal " + label, () -> controls(Table.class).anyMatch(t -> choose(t, label)));
  }

  /** Chooses an item of the main menu. Does not wait, since the item may open a dialog. */
  public void menu(String title, String label) {
    MenuItem item = ui(() -> item(item(window().getShell().getMenuBar(), title).getMenu(), label));
    display.asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Chooses an item of a control's context menu, given the labels that lead to it. */
  public void contextMenu(Control control, String... labels) {
    ui(
        () -> {
          MenuItem item = item(control.getMenu(), labels[0]);
          for (int i = 1; i < labels.length; i++) {
            item = item(item.getMenu(), labels[i]);
          }
          item.notifyListeners(SWT.Selection, new Event());
          control.getMenu().notifyListeners(SWT.Hide, new Event());
          return null;
        });
  }

  /** Writes the screen to target/NAME.png. */
  public void screenshot(String name) {
    display.syncExec(
        () -> {
          while (display.readAndDispatch()) {
            // Lets pending layout and painting finish.
          }
          var image = new Image(display, display.getBounds().width, display.getBounds().height);
          var gc = new GC(display);
          gc.copyArea(image, 0, 0);
          var loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save("target/" + name + ".png", SWT.IMAGE_PNG);
          gc.dispose();
          image.dispose();
        });
  }

  private void post(int type, int key) {
    var event = new Event();
    event.type = type;
    if (key >= ' ' && (key & (SWT.MODIFIER_MASK | SWT.KEYCODE_BIT)) == 0) {
      event.character = (char) key;
    } else {
      event.keyCode = key;
    }
    if (!ui(() -> display.post(event))) {
      throw new AssertionError("Cannot post key " + key);
    }
  }

  private static boolean choose(Table table, String label) {
    for (TableItem item : table.getItems()) {
      if (item.getText().equals(label)) {
        table.setSelection(item);
        table.notifyListeners(SWT.DefaultSelection, new Event());
        return true;
      }
    }
    return false;
  }

  private static MenuItem item(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replaceAll("&|\t.*", "").equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No menu item " + label));
  }

  private static Stream<Control> descendants(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(Bot::descendants))
        : Stream.of(control);
  }
}
