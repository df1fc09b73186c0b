package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.codegen.FileText;
import org.fdistudio.codegen.psa.OpenPsaWriter;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Svg;
import org.fdistudio.diagram.faulttree.FaultTreeDiagram;
import org.fdistudio.formats.log.TableWriter;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.words.FaultTrees;

/** The kinds of file that cut sets are written to. */
public enum FaultTreeFile {
  /** Open-PSA. */
  XML,
  /** A table. */
  CSV,
  /** A picture. */
  SVG;

  /** Returns the kind that a file's ending names. */
  public static Optional<FaultTreeFile> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(kind -> name.endsWith(kind.ending())).findFirst();
  }

  /** Returns the endings of all kinds. */
  public static List<String> endings() {
    return Stream.of(values()).map(FaultTreeFile::ending).toList();
  }

  private String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Writes the trees. */
  public void write(FaultTrees trees, Path file, OutputFiles files) {
    FileText text =
        switch (this) {
          case XML -> out -> OpenPsaWriter.write(trees, out);
          case CSV -> out -> TableWriter.write(out, trees.table());
          case SVG ->
              out ->
                  out.write(Svg.of(FaultTreeDiagram.of(trees, trees.found().trees(), Page.FILE)));
        };
    files.write(file, text);
  }
}
