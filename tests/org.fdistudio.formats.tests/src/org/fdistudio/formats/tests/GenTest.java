package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenTest extends Scratch {
  static final String TOKENS =
      """
      <Generator> "a press" % with a comment
      <Alphabet> "push" +C+ slip +o+ wear 0x1 'a&gt;b' 0x3 go+ +f+ spare </Alphabet>
      <States> "2" +Q+ "up" <Colors> "red" </Colors> down#7 <Consecutive> 4 5 </Consecutive> </States>
      <TransRel>
      "2" push 2   "up" slip 7   down wear 4   4 a&gt;b 1   5 go+ 5
      </TransRel>
      <InitStates> 1 5 </InitStates>
      <MarkedStates> </MarkedStates>
      <RabinAcceptance> <I> 7 </I> </RabinAcceptance>
      </Generator>
      """;

  static final String XML =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <!DOCTYPE Generator SYSTEM "never-loaded.dtd">
      <Generator name="belt" ftype="System">
      <!-- a <comment> -->
      <Alphabet>
      <Event name="run"><Controllable/></Event>
      <Event name="tear"><Observable value="false"/></Event>
      </Alphabet>
      <StateSet>
      <Consecutive from="1" to="2"/>
      <State id="9" name="new"><Initial/><Marked/></State>
      </StateSet>
      <TransitionRelation>
      <Transition x1="9" event="run" x2="1"/>
      <Transition x1="1" event="tear" x2="2"/>
      </TransitionRelation>
      </Generator>
      """;

  @Test
  void aBareNumberIsAnIndexAndAQuotedOneIsAName() {
    Automata.Imported imported = read(write("press.gen", TOKENS));
    assertEquals(
        Set.of("2 push up", "up slip down", "down wear 4", "4 a>b 2", "5 go+ 5"),
        steps(imported.plant()));
    assertEquals(List.of("slip", "wear"), hidden(imported.plant()));
    assertEquals(6, imported.plant().instances().get(1).alphabet().size());
    assertEquals(List.of(0, 4), imported.plant().instances().get(1).initialStates());
    assertEquals(List.of("dropped-section:9"), warnings(imported));
  }

  @Test
  void theXmlDialectIsRead() {
    Automata.Imported imported = read(write("belt.gen", XML));
    assertEquals(Set.of("new run 1", "1 tear 2"), steps(imported.plant()));
    assertEquals(List.of("tear"), hidden(imported.plant()));
    assertEquals(List.of(), warnings(imported));
  }

  @Test
  void withoutListsTheTransitionsSupplyThem() {
    Plant plant =
        read(write("short.gen", "<Generator><T> 3 a x  x b \"3\" </T><I> 3 </I></Generator>"))
            .plant();
    assertEquals(Set.of("#3 a x", "x b 3"), steps(plant));
  }

  @Test
  void theObsoleteWrapperListsTheObservableEvents() {
    String text =
        "<cGenerator><Generator><T> 1 a 1 1 b 1 </T><I> 1 </I></Generator><Observable> b </Observable></cGenerator>";
    assertEquals(List.of("a"), hidden(read(write("old.gen", text)).plant()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Generator><A> a b +C o+</A><T> 1 a 2 2 b 1 </T><I> 1 </I></Generator>",
        "<Generator><A> a + C + b + o +</A><T> 1 a 2 2 b 1 </T><I> 1 </I></Generator>",
        "<Generator><A><Event name='a'><Flags value='2'/></Event><Event name='b'><Flags value='0x1'/></Event></A><T> 1 a 2 2 b 1 </T><I> 1 </I></Generator>",
        "<Generator><A> a b 0x0 </A><StateSet><State><Initial value='1'/></State><State><Initial value='false'/></State></StateSet><T> 1 a 2 2 b 1 </T></Generator>",
        "<Generator><A> a b +o+ </A><S/><T> '1' a '2' '2' b '1' </T><I><State name='1'/></I></Generator>",
        "7 <Generator><A> a b +o+ </A><T> 1 a 2 2 b 1 </T><I> 1 </I></Generator><inputs> a </inputs>",
        "<cGenerator><Generator><A/><S> 2 </S><T> 1 a 2 2 b 1 </T><I> 1 </I></Generator><Observable> a </Observable></cGenerator>"
      })
  void everySpellingGivesTheSameAutomaton(String text) {
    Automata.Imported imported = read(write("same.gen", text));
    assertEquals(Set.of("1 a 2", "2 b 1"), steps(imported.plant()));
    assertEquals(List.of("b"), hidden(imported.plant()));
    assertEquals(2, imported.plant().events().size());
    assertEquals(List.of(0), imported.plant().instances().get(1).initialStates());
    assertEquals(List.of(), warnings(imported));
  }

  @Test
  void droppedClocksGetOneWarning() {
    String text =
        "<Generator><T> 1 a 1\n<Timing> <Resets> c </Resets> </Timing> </T><I> 1 </I><Clocks> c </Clocks></Generator>";
    assertEquals(List.of("dropped-section:2"), warnings(read(write("timed.gen", text))));
  }

  @Test
  void aHugeRangeIsRefusedBeforeItIsMade() {
    Path file =
        write(
            "lie.gen",
            "<Generator><S><Consecutive> 1 2000000000 </Consecutive></S><T></T></Generator>");
    assertEquals(
        LimitException.Kind.SIZE, assertThrows(LimitException.class, () -> read(file)).kind());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <FailureTypes>                                     | 1 | expected <Generator>
          <Generator><A> a </A>~<T> 1 b 1 </T></Generator>   | 2 | 'b' is not in the alphabet
          <Generator><S> x </S>~<T> x a y </T></Generator>   | 2 | 'y' is not in the list
          <Generator><S> x~ 1 </S></Generator>               | 2 | two states have the index 1
          <Generator><T> 1 a 1 </T></Generator>              | 1 | no initial state
          <Generator>~<T> 1 a </T></Generator>               | 2 | expected a state
          <Generator>~<T> 1 a 1~                             | 3 | <T> of line 2 is not closed
          <Generator>~"name                                  | 2 | not closed on its line
          <Generator><T/></Generator>~<Generator>            | 2 | a second generator
          <Generator><A> a <Flags value="x"/>                | 1 | flags are a number
          <Generator><A> a <Observable> 0 </Observable>      | 1 | holds nothing
          <!DOCTYPE g [<!ENTITY e "x">]>                     | 1 | not supported
          """)
  void badFilesAreRefusedWithTheirLine(String text, int line, String words) {
    assertRefused(line, words, () -> read(write("bad.gen", text.replace('~', '\n'))));
  }
}
