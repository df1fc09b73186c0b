package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

  /** Returns the endings of all kinds. */
  public static List<String> endings() {
    return Stream.of(values()).map(FaultTreeFile::ending).toList();
  }

  private String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Writes trees in the kind that a file's ending names, which must be one of these. */
  public static void write(FaultTrees trees, Path file, OutputFiles files) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    FaultTreeFile kind =
        Stream.of(values()).filter(each -> name.endsWith(each.ending())).findFirst().orElseThrow();
    FileText text =
        switch (kind) {
          case XML -> out -> OpenPsaWriter.write(trees, out);
          case CSV -> out -> TableWriter.write(out, trees.table());
          case SVG ->
              out ->
                  out.write(Svg.of(FaultTreeDiagram.of(trees, trees.found().trees(), Page.FILE)));
        };
    files.write(file, text);
  }
}
