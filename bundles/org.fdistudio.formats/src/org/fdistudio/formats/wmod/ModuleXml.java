package org.fdistudio.formats.wmod;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.fdistudio.formats.MemoryWatch;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a module's XML into elements, without what only serves drawing. It loads no DTD. */
final class ModuleXml extends DefaultHandler2 {
  private static final Set<String> NOTES = Set.of("Comment", "AttributeMap");

  /** Deeper than any module nests, and shallow enough for the stack of any thread. */
  private static final int DEEPEST = Limits.NESTING / 2;

  private final String file;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final MemoryWatch memory = new MemoryWatch();
  private Locator locator;
  private int skipped;

  private ModuleXml(String file) {
    this.file = file;
    open.push(new XmlElement("", Map.of(), new ArrayList<>(), Source.ofLine(file, 1)));
  }

  static XmlElement read(Path path, byte[] bytes) {
    ModuleXml handler = new ModuleXml(TextFiles.source(path).file());
    try {
      handler.newReader().parse(new InputSource(new ByteArrayInputStream(bytes)));
    } catch (SAXParseException e) {
      throw malformed(Source.ofLine(handler.file, Math.max(1, e.getLineNumber())), e.getMessage());
    } catch (UnsupportedEncodingException e) {
      throw malformed(handler.here(), "the encoding " + e.getMessage() + " is unknown");
    } catch (SAXException | IOException e) {
      throw malformed(handler.here(), e.getMessage());
    }
    List<XmlElement> roots = handler.open.getFirst().children();
    if (roots.isEmpty() || !roots.get(0).tag().equals("Module")) {
      throw handler
          .open
          .getFirst()
          .error("this is not a Supremica module: its root must be <Module>");
    }
    return roots.get(0);
  }

  private static InputException malformed(Source source, String reason) {
    return new InputException("xml-syntax", source, "this is not well-formed XML: " + reason);
  }

  private XMLReader newReader() {
    try {
      XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      // Newer JDKs set these low. Depth has its own limit here, and no entity can be declared.
      for (String limit :
          List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
        reader.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
    }
  }

  private Source here() {
    return Source.ofLine(file, locator == null ? 1 : Math.max(1, locator.getLineNumber()));
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw new InputException(
        "unsupported", here(), "a DOCTYPE is not supported: no DTD or entity is ever loaded");
  }

  @Override
  public void startElement(String uri, String tag, String qualifiedName, Attributes attributes) {
    Limits.require(open.size() + (long) skipped, DEEPEST, "the nesting of tags", here());
    if (skipped > 0 || tag.endsWith("Geometry") || NOTES.contains(tag)) {
      skipped++;
      return;
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getLocalName(i), attributes.getValue(i));
    }
    values.remove("Text");
    XmlElement element = new XmlElement(tag, Map.copyOf(values), new ArrayList<>(), here());
    memory.poll(element.source());
    open.getFirst().children().add(element);
    open.push(element);
  }

  @Override
  public void endElement(String uri, String tag, String qualifiedName) {
    if (skipped > 0) {
      skipped--;
    } else {
      open.pop();
    }
  }
}
