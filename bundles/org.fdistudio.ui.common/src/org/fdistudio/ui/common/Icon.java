package org.fdistudio.ui.common;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.fdistudio.words.Grade;

/** The icons of the views. Those for results differ in shape, not in colour alone. */
public enum Icon {
  HOLDS,
  FAILS,
  PARTLY,
  WARNING,
  UNDECIDED,
  RUNNING,
  NOTE,
  SENSORS,
  TREE,
  CHECK,
  PAIR,
  SIMULATE,
  REMEDY,
  FIRST,
  PREVIOUS,
  NEXT,
  LAST,
  VALUES,
  FILTER,
  UNDO,
  RESET,
  PLAY,
  ALARM,
  RANDOM,
  LOAD,
  SAVE,
  FAULT,
  OBSERVABLE,
  HIDDEN;

  /** Returns the sign of a grade. */
  public static Icon of(Grade grade) {
    return switch (grade) {
      case FAILS -> FAILS;
      case UNDECIDED -> UNDECIDED;
      case WARNS -> WARNING;
      case HOLDS -> HOLDS;
    };
  }

  /** Returns the image, which is shared and must not be disposed of. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icon.class.getName() + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }

  /** Returns an action with this icon. */
  public Action action(String label, Runnable body) {
    return new Action(label, descriptor()) {
      @Override
      public void run() {
        body.run();
      }
    };
  }

  /** Returns an action that is switched on and off. */
  public Action toggle(String label, Consumer<Boolean> body) {
    Action action =
        new Action(label, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            body.accept(isChecked());
          }
        };
    action.setImageDescriptor(descriptor());
    return action;
  }

  private ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icon.class, file).orElseThrow();
  }
}
