package org.fdistudio.ui.editor;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.fdistudio.lang.ide.Style;

/** The icon of each style of declaration. Call it on the UI thread. */
final class Icons {
  private Icons() {}

  /** Returns a shared image, or null for a style that has none. */
  static Image of(Style style) {
    String name =
        switch (style) {
          case OBSERVABLE, EVENT_PARAMETER -> "event";
          case HIDDEN -> "hidden";
          case FAULT -> "fault";
          case SENSOR -> "sensor";
          case VARIABLE, PARAMETER -> "variable";
          case DEFINITION, CONSTANT, LITERAL, ENUMERATION -> "definition";
          case STATE -> "state";
          case COMPONENT, INSTANCE -> "instance";
          case PLANT, FILE -> "plant";
          case ALARM -> "specification";
          case KEYWORD, COMMENT, STRING, NUMBER, TEMPLATE -> "";
        };
    if (name.isEmpty()) {
      return null;
    }
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Activator.ID + "." + name;
    if (images.getDescriptor(key) == null) {
      ResourceLocator.imageDescriptorFromBundle(Activator.ID, "icons/" + name + ".svg")
          .ifPresent(descriptor -> images.put(key, descriptor));
    }
    return images.get(key);
  }
}
