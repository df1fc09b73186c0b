package org.fdistudio.diagram;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Source;

/**
 * The way back from a shape to the model.
 *
 * @param source where a click goes, or {@link Source#NONE}
 * @param tip what hovering says, or nothing
 */
public record Link(List<Subject> subjects, Source source, String tip) {
  /** The link of a shape that is only decoration. */
  public static final Link NONE = new Link(List.of(), Source.NONE, "");

  /** Copies the subjects. */
  public Link {
    subjects = List.copyOf(subjects);
  }

  public static Link of(Subject subject, Source source, String tip) {
    return new Link(List.of(subject), source, tip);
  }

  public static Link of(Source source, String tip) {
    return new Link(List.of(), source, tip);
  }

  /** Returns the first subject of a kind. */
  public <T extends Subject> Optional<T> subject(Class<T> kind) {
    return subjects.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
