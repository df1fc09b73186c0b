package org.fdistudio.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Finds the part of the manual that explains a view, an editor or a dialog. */
public final class Topics {
  private static final String GENERAL = "docs/workbench.md";
  private static final Properties TOPICS = load();

  private Topics() {}

  private static Properties load() {
    var topics = new Properties();
    try (InputStream in = Topics.class.getResourceAsStream("topics.properties")) {
      topics.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return topics;
  }

  /** Returns the address of every topic. */
  public static List<String> all() {
    return TOPICS.stringPropertyNames().stream().map(TOPICS::getProperty).toList();
  }

  /**
   * Returns the address for a part's id or a class's name: that of the longest key it starts with.
   */
  public static Optional<String> named(String name) {
    return TOPICS.stringPropertyNames().stream()
        .filter(name::startsWith)
        .max(Comparator.comparing(String::length))
        .map(TOPICS::getProperty);
  }

  /** Returns the address for a shell. A dialog that has none takes that of the part below it. */
  static String of(Shell shell) {
    Object dialog = shell.getData();
    if (dialog instanceof IWizardContainer container && container.getCurrentPage() != null) {
      IWizardPage page = container.getCurrentPage();
      dialog = page.getWizard();
    }
    Stream<String> part =
        Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
            .map(IWorkbenchWindow::getActivePage)
            .map(IWorkbenchPage::getActivePart)
            .stream()
            .flatMap(active -> Stream.of(active.getSite().getId(), active.getClass().getName()));
    return Stream.concat(Stream.ofNullable(dialog).map(found -> found.getClass().getName()), part)
        .flatMap(name -> named(name).stream())
        .findFirst()
        .orElse(GENERAL);
  }
}
