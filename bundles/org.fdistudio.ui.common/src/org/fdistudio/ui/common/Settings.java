package org.fdistudio.ui.common;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.fdistudio.engine.Options;

/** The user's preferences. Any thread may read them. */
public final class Settings {
  /** Seconds for an analysis that the user asks for; 0 for no limit. */
  public static final String TIME_LIMIT = "timeLimit";

  /** Seconds for a check that nobody asked for. */
  public static final String AUTOMATIC_TIME_LIMIT = "automaticTimeLimit";

  /** The name of the {@link Options.Engine} that checks diagnosability. */
  public static final String ENGINE = "engine";

  public static final String CHECK_ON_OPEN = "checkOnOpen";
  public static final String CHECK_ON_SAVE = "checkOnSave";

  private static final ScopedPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.fdistudio.ui");

  static {
    STORE.setDefault(AUTOMATIC_TIME_LIMIT, 30);
    STORE.setDefault(ENGINE, Options.Engine.AUTO.name());
    STORE.setDefault(CHECK_ON_OPEN, true);
    STORE.setDefault(CHECK_ON_SAVE, true);
  }

  private Settings() {}

  /** Returns where they are kept. */
  public static IPreferenceStore store() {
    return STORE;
  }

  /** Returns some options with the time limit that a preference holds. */
  public static Options limited(Options options, String preference) {
    int seconds = STORE.getInt(preference);
    return seconds > 0 ? options.withTimeout(Duration.ofSeconds(seconds)) : options;
  }

  /** Returns the engine that checks diagnosability. */
  public static Options.Engine engine() {
    return Arrays.stream(Options.Engine.values())
        .filter(engine -> engine.name().equals(STORE.getString(ENGINE)))
        .findFirst()
        .orElse(Options.Engine.AUTO);
  }

  /** Stores a value so that it outlives a crash too. */
  public static void remember(String key, String value) {
    STORE.setValue(key, value);
    try {
      STORE.save();
    } catch (IOException e) {
      ILog.of(Settings.class).warn("Cannot store the preference " + key, e);
    }
  }

  /** Calls back on the UI thread after a preference changes, for as long as a control lives. */
  public static void watch(Control owner, Predicate<String> keys, Runnable callback) {
    IPropertyChangeListener listener =
        event -> {
          if (keys.test(event.getProperty())) {
            UiThread.run(
                () -> {
                  if (!owner.isDisposed()) {
                    callback.run();
                  }
                });
          }
        };
    STORE.addPropertyChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> STORE.removePropertyChangeListener(listener));
  }
}
