package org.smallgain.io;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An XML element, without its notes and annotations.
 *
 * @param attributes by name, with the prefix of any that has one
 * @param text the element's own text, with a space for each child
 */
record Element(
    String name, Map<String, String> attributes, List<Element> children, String text, int line) {
  private static final int NESTING = 256;

  /** Reads a document. It may have no DTD, so no entity is defined and no other file is opened. */
  static Element read(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
      while (reader.next() != XMLStreamConstants.START_ELEMENT) {
        if (reader.getEventType() == XMLStreamConstants.DTD) {
          throw new Problem("a DOCTYPE is not read, since its entities could open other files");
        }
      }
      Element root = element(reader, 0);
      while (reader.hasNext()) {
        reader.next();
      }
      return root;
    } catch (XMLStreamException e) {
      String cause =
          "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw e.getLocation() == null
          ? new Problem(cause)
          : new Problem("line " + e.getLocation().getLineNumber(), cause);
    }
  }

  private static Element element(XMLStreamReader reader, int depth) throws XMLStreamException {
    int line = reader.getLocation().getLineNumber();
    if (depth > NESTING) {
      throw new Problem("line " + line, "the nesting is past the limit of " + NESTING + " levels");
    }
    String name = reader.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int k = 0; k < reader.getAttributeCount(); k++) {
      String prefix = reader.getAttributePrefix(k);
      attributes.put(
          (prefix == null || prefix.isEmpty() ? "" : prefix + ":")
              + reader.getAttributeLocalName(k),
          reader.getAttributeValue(k).strip());
    }
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        Element child = element(reader, depth + 1);
        if (!List.of("notes", "annotation", "annotation-xml").contains(child.name())) {
          children.add(child);
        }
        text.append(' ');
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return new Element(name, attributes, children, text.toString().strip(), line);
  }

  Optional<String> find(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  String get(String attribute) {
    return find(attribute).orElseThrow(() -> problem("<" + name + "> has no '" + attribute + "'"));
  }

  /** A boolean attribute, which is false if it is absent. */
  boolean is(String attribute) {
    String value = find(attribute).orElse("false");
    if (!value.matches("true|false|1|0")) {
      throw problem("'" + attribute + "' must be true or false");
    }
    return value.equals("true") || value.equals("1");
  }

  Optional<Element> child(String wanted) {
    List<Element> found = children.stream().filter(child -> child.name.equals(wanted)).toList();
    if (found.size() > 1) {
      throw found.get(1).problem("a second <" + wanted + ">");
    }
    return found.stream().findFirst();
  }

  /** The members of a child such as {@code listOfSpecies}, each of which must be of these kinds. */
  List<Element> list(String container, String... kinds) {
    List<Element> members = child(container).map(Element::children).orElse(List.of());
    for (Element member : members) {
      if (!List.of(kinds).contains(member.name)) {
        throw member.unsupported(
            "<"
                + member.name
                + ">"
                + member.find("id").map(id -> " " + Names.quote(id)).orElse(""));
      }
    }
    return members;
  }

  Problem problem(String cause) {
    return new Problem("line " + line, cause);
  }

  Problem unsupported(String what) {
    return problem(what + " is not supported, and leaving it out could change the dynamics");
  }
}
