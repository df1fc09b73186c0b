package org.fdistudio.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdistudio.ui.help.Passage.Run;

/** The README and the pages that it leads to, as the build has copied them into this bundle. */
public final class Manual {
  static final String START = "README.md";

  /** A word in a heading counts as this many in the text. */
  private static final int HEADING_WEIGHT = 10;

  private final Map<String, List<Section>> pages = new LinkedHashMap<>();

  /** Reads all pages. Their order is that of the tables, and then of the other links. */
  public Manual() {
    List<String> paths = new ArrayList<>(List.of(START));
    for (int i = 0; i < paths.size(); i++) {
      List<Section> page = read(paths.get(i));
      pages.put(paths.get(i), page);
      page.stream()
          .flatMap(section -> section.body().stream())
          .sorted(Comparator.comparing(passage -> !(passage instanceof Passage.Grid)))
          .flatMap(Manual::links)
          .map(link -> link.replaceFirst("#.*", ""))
          .filter(path -> path.endsWith(".md") && file(path).isPresent() && !paths.contains(path))
          .forEach(paths::add);
    }
  }

  static Optional<URL> file(String path) {
    return Optional.ofNullable(Manual.class.getResource("/manual/" + path));
  }

  private static List<Section> read(String path) {
    List<Section> sections = new ArrayList<>();
    try (InputStream in = file(path).orElseThrow().openStream()) {
      for (Passage passage :
          PageReader.read(path, new String(in.readAllBytes(), StandardCharsets.UTF_8))) {
        if (passage instanceof Passage.Heading heading) {
          String address = sections.isEmpty() ? path : address(path, heading, sections);
          sections.add(new Section(address, heading, new ArrayList<>()));
        } else {
          sections.get(sections.size() - 1).body().add(passage);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sections;
  }

  /** Makes the anchor as GitHub does, so that the same links work in both places. */
  private static String address(String path, Passage.Heading heading, List<Section> earlier) {
    String words = heading.text().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "");
    String plain = path + "#" + words.replace(' ', '-');
    List<String> taken = earlier.stream().map(Section::address).toList();
    String address = plain;
    for (int n = 1; taken.contains(address); n++) {
      address = plain + "-" + n;
    }
    return address;
  }

  private static Stream<String> links(Passage passage) {
    Stream<Run> runs = Stream.empty();
    if (passage instanceof Passage.Paragraph paragraph) {
      runs = paragraph.runs().stream();
    } else if (passage instanceof Passage.Grid grid) {
      runs = grid.rows().stream().flatMap(List::stream).flatMap(List::stream);
    }
    return runs.map(Run::link);
  }

  /** Tells whether a page, or a heading on it, is there. */
  public boolean has(String address) {
    return sections().anyMatch(section -> section.address().equals(address));
  }

  /** Returns the section at an address, or the start of its page if it has no such heading. */
  Optional<Section> find(String address) {
    return sections()
        .filter(section -> section.address().equals(address))
        .findFirst()
        .or(() -> page(address.replaceFirst("#.*", "")).stream().findFirst());
  }

  List<Section> page(String path) {
    return pages.getOrDefault(path, List.of());
  }

  Stream<Section> sections() {
    return pages.values().stream().flatMap(List::stream);
  }

  /** Returns the sections that have all of some words, the best first. */
  List<Section> search(List<Pattern> words) {
    return sections()
        .filter(section -> words.stream().allMatch(word -> score(section, word) > 0))
        .sorted(
            Comparator.comparingDouble(
                section ->
                    -words.stream().mapToDouble(word -> Math.log1p(score(section, word))).sum()))
        .toList();
  }

  private static double score(Section section, Pattern word) {
    return HEADING_WEIGHT * (double) word.matcher(section.heading().text()).results().count()
        + (double) word.matcher(section.text()).results().count();
  }
}
