package org.smallgain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes NumPy arrays and workbooks for tests. */
public final class BinaryFiles {
  private BinaryFiles() {}

  /**
   * An array of a type such as {@code <f8}, with its values in the order in which they are stored.
   */
  public static byte[] npy(String type, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }"
            .formatted(type, fortran ? "True" : "False", shape);
    ByteBuffer bytes = ByteBuffer.allocate(128 + values.length * (type.charAt(2) - '0'));
    bytes.put("\u0093NUMPY\1\0v\0%-117s\n".formatted(header).getBytes(ISO_8859_1));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f4" -> bytes.putFloat((float) value);
        case "i4" -> bytes.putInt((int) value);
        default -> bytes.putDouble(value);
      }
    }
    return bytes.array();
  }

  static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  /** A sheet with a title in A1, and the labelled model from B3 to F6. */
  static Worksheet modelSheet(Workbook book, String name) {
    Object[][] rows = {
      {"", "a", "b", "c", "growth"},
      {"a", -1, 0.5, 0, 1.5},
      {"b", 0.25, -2, 3, "\u22120.75"},
      {"c", -0.125, 0, -4, 2}
    };
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "Fitted values");
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        if (rows[i][j] instanceof Number number) {
          sheet.value(i + 2, j + 1, number);
        } else {
          sheet.value(i + 2, j + 1, (String) rows[i][j]);
        }
      }
    }
    return sheet;
  }
}
