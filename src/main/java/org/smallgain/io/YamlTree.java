package org.smallgain.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML from the parser's events, so that no scalar is turned into a double or a boolean. */
final class YamlTree {
  private record Anchored(Node node, long values) {}

  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private long aliased;

  private YamlTree(String text) {
    // With a smaller buffer, the time to scan one scalar grows with the square of its length.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Limits.FILE_BYTES)
            .setBufferSize(text.length() + 2)
            .build();
    parser = new ParserImpl(settings, new StreamReader(settings, text));
  }

  static Node read(String text) {
    try {
      return new YamlTree(text).document();
    } catch (MarkedYamlEngineException e) {
      String context =
          e.getContextMark()
              .map(at -> " (" + e.getContext() + " from " + place(at) + ")")
              .orElse("");
      throw problem(e.getProblemMark(), "not valid YAML: " + e.getProblem() + context);
    } catch (ReaderException e) {
      String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())) + 1);
      throw new Problem(
          "line " + before.lines().count(),
          String.format("YAML does not allow the character U+%04X", e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new Problem("not valid YAML: " + e.getMessage());
    }
  }

  private Node document() {
    parser.next();
    if (parser.next().getEventId() == Event.ID.StreamEnd) {
      throw new Problem("the file is empty");
    }
    Node root = value(0);
    parser.next();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      throw problem(parser.next().getStartMark(), "a second YAML document; a file holds one model");
    }
    return root;
  }

  private Node value(int depth) {
    NodeEvent event = (NodeEvent) parser.next();
    if (depth > Limits.NESTING) {
      throw problem(
          event.getStartMark(), "the nesting is past the limit of " + Limits.NESTING + " levels");
    }
    if (event instanceof AliasEvent alias) {
      return resolve(alias);
    }
    long before = values++;
    Node node = content(event, depth);
    event
        .getAnchor()
        .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private Node content(NodeEvent event, int depth) {
    Mark at = event.getStartMark().orElseThrow();
    int line = at.getLine() + 1;
    int column = at.getColumn() + 1;
    if (event instanceof ScalarEvent scalar) {
      requirePlain(scalar.getTag(), event);
      return new Node.Scalar(scalar.getValue(), !scalar.isPlain(), line, column);
    }
    requirePlain(((CollectionStartEvent) event).getTag(), event);
    if (event.getEventId() == Event.ID.SequenceStart) {
      List<Node> items = new ArrayList<>(3);
      while (!parser.checkEvent(Event.ID.SequenceEnd)) {
        items.add(value(depth + 1));
      }
      parser.next();
      return new Node.Sequence(items, line, column);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node.Scalar key = value(depth + 1).scalar("a key");
      if (entries.put(key.text(), value(depth + 1)) != null) {
        throw key.problem("the key " + Names.quote(key.text()) + " is given twice");
      }
    }
    parser.next();
    return new Node.Mapping(entries, line, column);
  }

  private Node resolve(AliasEvent alias) {
    String name = alias.getAlias().getValue();
    Anchored target = anchors.get(name);
    if (target == null) {
      throw problem(alias.getStartMark(), "no earlier anchor is named " + Names.quote(name));
    }
    values += target.values();
    aliased += target.values();
    if (aliased > Limits.ALIASED_VALUES) {
      throw problem(
          alias.getStartMark(),
          "the aliases are past the limit of " + Limits.ALIASED_VALUES + " repeated values");
    }
    return target.node();
  }

  private static void requirePlain(Optional<String> tag, Event event) {
    if (tag.isPresent() && !tag.get().matches("tag:yaml.org,2002:(str|int|float|seq|map)")) {
      throw problem(event.getStartMark(), "the tag " + Names.quote(tag.get()) + " is not read");
    }
  }

  private static String place(Mark at) {
    return Node.place(at.getLine() + 1, at.getColumn() + 1);
  }

  private static Problem problem(Optional<Mark> at, String cause) {
    return at.map(mark -> new Problem(place(mark), cause)).orElseGet(() -> new Problem(cause));
  }
}
