package org.fdistudio.formats.wmod;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** An element of a module's XML, by its local name. */
record XmlElement(
    String tag, Map<String, String> attributes, List<XmlElement> children, Source source) {
  Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }

  String required(String name) {
    return attribute(name)
        .filter(value -> !value.isEmpty())
        .orElseThrow(() -> error("<" + tag + "> lacks the attribute " + name));
  }

  /** Returns a boolean attribute, in either spelling that XML has. */
  boolean flag(String name, boolean otherwise) {
    return switch (attribute(name).orElse(Boolean.toString(otherwise)).strip()) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error("the attribute " + name + " must be true or false");
    };
  }

  Optional<XmlElement> child(String name) {
    return children.stream().filter(child -> child.tag.equals(name)).findFirst();
  }

  XmlElement requiredChild(String name) {
    return child(name).orElseThrow(() -> error("<" + tag + "> lacks <" + name + ">"));
  }

  /** Returns what the children with a name hold. */
  List<XmlElement> inside(String name) {
    return children.stream()
        .filter(child -> child.tag.equals(name))
        .flatMap(child -> child.children.stream())
        .toList();
  }

  /** Returns the children, of which there must be a certain number. */
  List<XmlElement> operands(int count) {
    if (children.size() != count) {
      throw error(
          "<"
              + tag
              + "> must hold "
              + count
              + (count == 1 ? " element" : " elements")
              + ", but holds "
              + children.size());
    }
    return children;
  }

  /** Returns the number of elements in it, with itself. */
  int size() {
    int size = 1;
    for (XmlElement child : children) {
      size += child.size();
    }
    return size;
  }

  boolean hasPrime() {
    for (XmlElement child : children) {
      if (child.hasPrime()) {
        return true;
      }
    }
    return "'".equals(attributes.get("Operator"));
  }

  boolean isIdentifier() {
    return tag.endsWith("Identifier");
  }

  /** Returns the children of a declaration, past an identifier that stands for its name. */
  List<XmlElement> afterName() {
    return attributes.containsKey("Name") || children.isEmpty()
        ? children
        : children.subList(1, children.size());
  }

  /** Refuses a declaration that holds anything but its name and some kinds of element. */
  void allow(String... tags) {
    boolean named =
        !attributes.containsKey("Name") && !children.isEmpty() && children.get(0).isIdentifier();
    for (XmlElement child : named ? afterName() : children) {
      if (!List.of(tags).contains(child.tag)) {
        throw child.unsupported("<" + child.tag + "> inside <" + tag + ">");
      }
    }
  }

  /** Returns an expression as Supremica shows it, with parentheses around nested operators. */
  String text() {
    return switch (tag) {
      case "IntConstant" -> required("Value");
      case "SimpleIdentifier" -> required("Name");
      case "IndexedIdentifier" -> required("Name") + joined("][", "[", "]");
      case "QualifiedIdentifier" -> joined(".", "", "");
      case "FunctionCallExpression" -> required("FunctionName") + joined(", ", "(", ")");
      case "BinaryExpression" -> operandText(0) + " " + required("Operator") + " " + operandText(1);
      case "UnaryExpression" ->
          required("Operator").equals("'")
              ? operandText(0) + "'"
              : required("Operator") + operandText(0);
      default -> joined(", ", "[", "]");
    };
  }

  private String joined(String separator, String open, String close) {
    List<String> texts = new ArrayList<>();
    for (XmlElement child : children) {
      texts.add(child.text());
    }
    return open + String.join(separator, texts) + close;
  }

  private String operandText(int index) {
    XmlElement operand = operands(tag.equals("UnaryExpression") ? 1 : 2).get(index);
    return operand.tag.equals("BinaryExpression") ? "(" + operand.text() + ")" : operand.text();
  }

  InputException error(String message) {
    return new InputException("wmod", source, message);
  }

  InputException unsupported() {
    return unsupported("<" + tag + "> in this place");
  }

  InputException unsupported(String construct) {
    return new InputException("unsupported", source, construct + " is not supported");
  }
}
