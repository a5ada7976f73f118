package org.smallgain.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;

/** Lays out JSON for people to read: a line for each field, and for each row of a matrix. */
final class JsonLayout {
  private final StringBuilder text = new StringBuilder();

  private JsonLayout() {}

  /** Writes maps, lists, integers and booleans as such, and anything else as a string. */
  static String of(Object value) {
    JsonLayout layout = new JsonLayout();
    layout.write(value, "\n");
    return layout.text.append('\n').toString();
  }

  private void write(Object value, String margin) {
    if (value instanceof Map<?, ?> fields) {
      object(fields, margin);
    } else if (value instanceof List<?> items) {
      array(items, margin);
    } else if (value instanceof Integer || value instanceof Boolean) {
      text.append(value);
    } else {
      text.append('"');
      JsonStringEncoder.getInstance().quoteAsString(value.toString(), text);
      text.append('"');
    }
  }

  private void object(Map<?, ?> fields, String margin) {
    String inner = margin + "  ";
    String before = inner;
    text.append('{');
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      text.append(before).append('"').append(field.getKey()).append("\": ");
      write(field.getValue(), inner);
      before = "," + inner;
    }
    text.append(margin).append('}');
  }

  private void array(List<?> items, String margin) {
    boolean tall = items.stream().anyMatch(item -> item instanceof Map || item instanceof List);
    String inner = tall ? margin + "  " : "";
    String between = tall ? "," + inner : ", ";
    text.append('[');
    for (int i = 0; i < items.size(); i++) {
      text.append(i == 0 ? inner : between);
      write(items.get(i), inner);
    }
    text.append(tall ? margin : "").append(']');
  }
}
