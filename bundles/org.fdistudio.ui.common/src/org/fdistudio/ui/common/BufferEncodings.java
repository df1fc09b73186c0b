package org.fdistudio.ui.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.fdistudio.formats.Encoding;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;

/**
 * Has the platform read and save a file in the encoding in which FDI Studio reads it. Left alone,
 * it takes all for UTF-8 and replaces what is not. Every editor and refactoring goes through a file
 * buffer, and a buffer refuses to save a character that its encoding lacks.
 */
final class BufferEncodings {
  private static final Set<String> LOGS = Set.of("csv", "tsv", "log", "txt");

  /** Any other encoding was asked for, by the user or by an XML declaration. */
  private static final Pattern DETECTED =
      Pattern.compile("(x-)?UTF-(8|16.*)|windows-1252", Pattern.CASE_INSENSITIVE);

  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

  /** The buffers that were last read or saved in something other than UTF-8. */
  private final Set<ITextFileBuffer> otherwise =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** Reads a buffer again in its file's encoding, unless it has unsaved edits. */
  void detect(ITextFileBuffer buffer, Path file) throws CoreException, IOException {
    boolean ours = FileKind.isInput(file) || LOGS.contains(ending(buffer));
    if (!ours || buffer.isDirty() || !Files.isRegularFile(file)) {
      return;
    }
    String current = String.valueOf(buffer.getEncoding());
    if (DETECTED.matcher(current).matches()) {
      Encoding found = Encoding.of(Files.readAllBytes(file));
      String name = name(found);
      // Naming the one that an XML declaration gives would keep an edit of that from counting.
      if (!found.charset().equals(TextFiles.LEGACY) || !current.equalsIgnoreCase(name)) {
        buffer.setEncoding(name);
      }
      if (!current.equalsIgnoreCase(buffer.getEncoding())) {
        buffer.revert(null);
      }
    }
    if (isUtf8(buffer)) {
      otherwise.remove(buffer);
    } else {
      otherwise.add(buffer);
    }
  }

  /** Keeps an XML declaration true when the user has chosen to save as UTF-8 instead. */
  void beforeSaving(ITextFileBuffer buffer) throws BadLocationException {
    if (ending(buffer).equals("wmod")
        && buffer.isDirty()
        && isUtf8(buffer)
        && otherwise.remove(buffer)) {
      Matcher declared = DECLARED.matcher(buffer.getDocument().get());
      if (declared.lookingAt()) {
        buffer.getDocument().replace(declared.start(1), declared.group(1).length(), "UTF-8");
      }
    }
  }

  /** Returns the name under which Java keeps the mark too, or null where the default will do. */
  private static String name(Encoding found) {
    if (!found.marked()) {
      return found.charset().equals(StandardCharsets.UTF_8) ? null : found.charset().name();
    }
    return switch (found.charset().name()) {
      case "UTF-16LE" -> "x-UTF-16LE-BOM";
      case "UTF-16BE" -> "UTF-16";
      default -> "UTF-8";
    };
  }

  private static boolean isUtf8(ITextFileBuffer buffer) {
    return "UTF-8".equalsIgnoreCase(buffer.getEncoding());
  }

  private static String ending(ITextFileBuffer buffer) {
    return String.valueOf(buffer.getLocation().getFileExtension()).toLowerCase(Locale.ROOT);
  }
}
