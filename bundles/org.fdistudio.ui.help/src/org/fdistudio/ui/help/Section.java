package org.fdistudio.ui.help;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A heading of the manual, with what follows it up to the next.
 *
 * @param address the page's path, and unless it starts the page, {@code #} and the heading's anchor
 */
record Section(String address, Passage.Heading heading, List<Passage> body) {
  String page() {
    return address.replaceFirst("#.*", "");
  }

  boolean startsPage() {
    return address.equals(page());
  }

  String text() {
    return body.stream().map(Passage::text).collect(Collectors.joining(" "));
  }
}
