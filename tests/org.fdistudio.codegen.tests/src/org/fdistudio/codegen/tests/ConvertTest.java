package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fdistudio.codegen.convert.Converter;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A converted plant answers a specification as its original does. */
class ConvertTest {
  @TempDir Path folder;

  private static List<Object> answers(Loaded loaded) {
    Analysis analysis = new Analysis(loaded.problem(), Options.DEFAULT);
    Diagnoser diagnoser = analysis.synthesize();
    List<Verdict> verdicts =
        analysis.check().stream().map(outcome -> ((Outcome.Decided) outcome).verdict()).toList();
    // The instances differ, since a converted plant has a body of its own.
    Stats stats = analysis.stats();
    return List.of(
        stats.events(),
        stats.stateBits(),
        stats.states(),
        stats.deadlocks(),
        verdicts,
        diagnoser.states(),
        diagnoser.transitions());
  }

  private String assertSame(List<Path> files, String specification) throws IOException {
    String imports =
        files.stream().map(file -> "import \"" + file + "\"\n").collect(Collectors.joining());
    Loaded original =
        Diagnosers.load(
            Files.writeString(folder.resolve("original.aslk"), imports + specification));
    StringWriter text = new StringWriter();
    Converter.write(original.problem().plant(), text);
    assertEquals(
        answers(original),
        answers(Diagnosers.load(Diagnosers.save(folder, text.toString(), specification))),
        text.toString());
    Analysis analysis = new Analysis(original.problem(), Options.DEFAULT);
    Path diagnoser =
        Diagnosers.write(analysis.synthesize(), original, folder.resolve("diagnoser.plant"));
    assertEquals(
        original.problem().alarms().size(),
        new Loader(Map.of()).loadDiagnoser(diagnoser, original).outputs().size());
    return text.toString();
  }

  @Test
  void plainAutomata() throws IOException {
    Path automata = Diagnosers.ROOT.resolve("examples/pump-valve/automata");
    String text =
        assertSame(
            List.of(automata.resolve("valve.fsm"), automata.resolve("controller.fsm")),
            "fault stuck_closed, stuck_open  alarm A = FiniteDel(stuck_closed)  alarm B = BoundDel(valve.StuckOpen, 3) trace");
    assertTrue(text.contains("  initial state Idle {\n    on open_valve -> Ready\n  }\n"), text);
  }

  @Test
  void oddNamesBlockedEventsAndSeveralInitialStates() throws IOException {
    Path first =
        Files.writeString(
            folder.resolve("on-off.gen"),
            "<Generator><A> on f +o+ 1 shut </A><T> on on x  x f a`b  a`b 1 _  _ on on  7 1 7 </T><I> on 7 </I></Generator>");
    Path second =
        Files.writeString(
            folder.resolve("other.fsm"), "1\n(0,0)\t0\t2\nshut\t(0,0)\nEMPTY_TRACE\t(0,0)\n");
    assertTrue(
        assertSame(List.of(first, second), "fault f  alarm F = FiniteDel(f) trace")
            .contains("on shut when false"));
  }

  @Test
  void variablesWithOneWriterOrSeveral() throws IOException {
    Path module = Diagnosers.ROOT.resolve("tests/org.fdistudio.codegen.tests/store.wmod");
    String text =
        assertSame(
            List.of(module),
            "fault spill  observe lamp  alarm A = FiniteDel(spill) trace  alarm B = BoundDel(stock == 2 and user.busy, 1) trace");
    assertTrue(text.contains("on put do stock := stock + 1"), text);
    assertTrue(text.contains("def lamp = maker.lamp"), text);
  }

  @Test
  void aStateThatOneInitialPredicateRulesOutIsNoErrorInAnother() throws IOException {
    String variable =
        "<VariableComponent Name=\"%s\"><VariableRange><BinaryExpression Operator=\"..\"><IntConstant Value=\"0\"/><IntConstant Value=\"2\"/></BinaryExpression></VariableRange><VariableInitial>%s</VariableInitial></VariableComponent>";
    String isTwo =
        "<BinaryExpression Operator=\"==\"><SimpleIdentifier Name=\"b\"/><BinaryExpression Operator=\"/\"><IntConstant Value=\"2\"/><SimpleIdentifier Name=\"a\"/></BinaryExpression></BinaryExpression>";
    String notZero =
        "<BinaryExpression Operator=\"!=\"><SimpleIdentifier Name=\"a\"/><IntConstant Value=\"0\"/></BinaryExpression>";
    String variables = variable.formatted("b", isTwo) + variable.formatted("a", notZero);
    String module =
        Files.readString(Diagnosers.ROOT.resolve("tests/org.fdistudio.codegen.tests/store.wmod"))
            .replace("</ComponentList>", variables + "</ComponentList>");
    String text =
        assertSame(
            List.of(Files.writeString(folder.resolve("m.wmod"), module)),
            "fault spill  observe a, b  alarm A = FiniteDel(spill) trace");
    assertTrue(text.contains("initially b == 2 / a\n  initially a != 0"), text);
  }

  @Test
  void aPrimedGuardBecomesAChoiceInARange() throws IOException {
    String module =
        """
        <Module xmlns="http://waters.sourceforge.net/xsd/module" Name="m">
        <EventDeclList><EventDecl Kind="CONTROLLABLE" Name="fill"/></EventDeclList><ComponentList>
        <VariableComponent Name="x"><VariableRange><BinaryExpression Operator="..">
          <IntConstant Value="0"/><IntConstant Value="9"/></BinaryExpression></VariableRange>
          <VariableInitial><IntConstant Value="1"/></VariableInitial></VariableComponent>
        <SimpleComponent Kind="PLANT" Name="tank"><Graph>
          <NodeList><SimpleNode Name="s" Initial="true"/></NodeList>
          <EdgeList><Edge Source="s" Target="s"><LabelBlock><SimpleIdentifier Name="fill"/></LabelBlock>
            <GuardActionBlock><Guards><BinaryExpression Operator="&gt;">
              <UnaryExpression Operator="'"><SimpleIdentifier Name="x"/></UnaryExpression>
              <SimpleIdentifier Name="x"/></BinaryExpression></Guards></GuardActionBlock>
          </Edge></EdgeList></Graph></SimpleComponent></ComponentList></Module>
        """;
    String text =
        assertSame(
            List.of(Files.writeString(folder.resolve("m.wmod"), module)),
            "alarm A = FiniteDel(x == 9) trace");
    assertTrue(text.contains("on fill when x + 1 <= 9 do x := any x + 1..9"), text);
  }

  @Test
  void whatTheLanguageCannotSayIsRefusedWithTheReason() throws IOException {
    String module =
        Files.readString(Diagnosers.ROOT.resolve("tests/org.fdistudio.codegen.tests/store.wmod"));
    Plant plant =
        Diagnosers.load(
                Files.writeString(
                    folder.resolve("m.wmod"),
                    module.replace(
                        "Source=\"busy\" Target=\"idle\"", "Source=\"idle\" Target=\"idle\"")))
            .problem()
            .plant();
    StringWriter text = new StringWriter();
    assertTrue(
        assertThrows(InputException.class, () -> Converter.write(plant, text))
            .getMessage()
            .startsWith("on get, one choice decides"));
    assertEquals("", text.toString());
  }
}
