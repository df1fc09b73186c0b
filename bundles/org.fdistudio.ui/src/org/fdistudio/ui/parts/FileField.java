package org.fdistudio.ui.parts;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.text.ModelKind;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** A row of a dialog that asks for a file. A relative name is taken from the model's folder. */
public final class FileField {
  private static final long LARGEST_PEEKED = 4L << 20;

  private final Path folder;
  private final Combo name;
  private final Button browse;

  /**
   * Adds the row to a grid of three columns.
   *
   * @param mode {@link SWT#OPEN} or {@link SWT#SAVE}
   */
  public FileField(Composite parent, String label, Path folder, int mode) {
    this.folder = folder;
    new Label(parent, SWT.NONE).setText(label);
    name = new Combo(parent, SWT.DROP_DOWN);
    GridDataFactory.fillDefaults().grab(true, false).hint(260, SWT.DEFAULT).applyTo(name);
    browse = new Button(parent, SWT.PUSH);
    browse.setText("Browse…");
    browse.addListener(
        SWT.Selection,
        event -> {
          var dialog = new FileDialog(parent.getShell(), mode);
          dialog.setFilterPath(folder.toString());
          Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::set);
        });
  }

  /** Returns a name without its ending. */
  public static String stem(String name) {
    return name.replaceFirst("\\.[^./\\\\]*$", "");
  }

  /** Tells whether a file is worth offering as a diagnoser. */
  public static boolean holdsDiagnoser(Path candidate) {
    try {
      return FileKind.PLANT.matches(candidate)
          && (candidate.toFile().length() > LARGEST_PEEKED
              || ModelKind.of(TextFiles.read(candidate)) == ModelKind.DIAGNOSER);
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** Offers the folder's files of some kind, and picks the first unless one is set. */
  public FileField offer(Predicate<Path> wanted) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    Arrays.stream(names).sorted().filter(n -> wanted.test(folder.resolve(n))).forEach(name::add);
    if (name.getText().isEmpty()) {
      name.select(0);
    }
    return this;
  }

  /** Fills in a file. */
  public FileField set(Path file) {
    return set((file.startsWith(folder) ? folder.relativize(file) : file).toString());
  }

  /** Fills in a name. */
  public FileField set(String text) {
    name.setText(text);
    return this;
  }

  /** Turns the row on or off. */
  public void setEnabled(boolean enabled) {
    name.setEnabled(enabled);
    browse.setEnabled(enabled);
  }

  /** Takes the keyboard's focus. */
  public void setFocus() {
    name.setFocus();
  }

  /** Calls back whenever the name changes. */
  public void onChange(Runnable callback) {
    name.addListener(SWT.Modify, event -> callback.run());
  }

  /** Returns the name as it is written. */
  public String text() {
    return name.getText().strip();
  }

  /** Returns the file, or throws an {@link InputException} if the text names none. */
  public Path path() {
    if (text().isEmpty()) {
      throw new InputException("no-file", Source.NONE, "Name a file.");
    }
    try {
      return folder.resolve(text()).normalize();
    } catch (InvalidPathException e) {
      throw new InputException("no-file", Source.NONE, "Not a file name: " + e.getReason());
    }
  }
}
