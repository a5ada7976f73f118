package org.smallgain.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.smallgain.exact.Rational;

/** One sheet of an xlsx workbook, as cells. A formula gives the value that was saved with it. */
final class Workbook {
  /** The cells from the first column to each row's last, empty ones too. */
  private static final long CELLS = 120_000_000;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("[dmyhDMYH]");

  private Workbook() {}

  static Grid read(byte[] bytes, Choices choices) {
    try {
      requireWorkbook(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        return chosen(book.getSheets().toList(), choices);
      }
    } catch (Problem e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets a damaged part with whatever exception comes.
      throw new Problem("the workbook is damaged or truncated; open it and save it again");
    }
  }

  /** Unpacks every part without keeping it, since an archive may understate its sizes. */
  private static void requireWorkbook(byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new Problem(
            "this archive is not an xlsx workbook. Unpack a zip or npz file; save an ods file as"
                + " xlsx or CSV");
      }
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
          throw new ZipException("a compression that xlsx does not use");
        }
        try (InputStream part = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0; read = part.read(buffer)) {
            total += read;
            Limits.requireBytes(total, "the unpacked workbook");
          }
        }
      }
    }
  }

  private static Grid chosen(List<Sheet> sheets, Choices choices) throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (choices.sheet.isPresent()) {
      int k = names.indexOf(choices.sheet.get());
      if (k < 0) {
        throw new Problem("no sheet is named " + Names.unknown(choices.sheet.get(), names));
      }
      return grid(sheets.get(k));
    }
    List<Sheet> used = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
          used.add(sheet);
        }
      }
    }
    if (used.size() > 1) {
      throw new Problem(
          "the workbook has the sheets "
              + Names.some(used.stream().map(Sheet::getName).toList())
              + "; choose one with --sheet");
    }
    return grid(used.isEmpty() ? sheets.get(0) : used.get(0));
  }

  private static Grid grid(Sheet sheet) throws IOException {
    List<Grid.Row> rows = new ArrayList<>();
    long count = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Row row : (Iterable<Row>) stream::iterator) {
        count += row.getCellCount();
        if (count > CELLS) {
          throw new Problem("the sheet is past the limit of " + CELLS + " cells");
        }
        String[] cells = new String[row.getCellCount()];
        Arrays.setAll(cells, k -> row.getOptionalCell(k).map(Workbook::text).orElse(""));
        Grid.Row read = new Grid.Row(row.getRowNum(), cells);
        if (read.end() > 0 && !read.first().startsWith("# ")) {
          rows.add(new Grid.Row(read.line(), Arrays.copyOf(cells, read.end())));
        }
      }
    }
    if (rows.isEmpty()) {
      throw new Problem("the sheet " + Names.quote(sheet.getName()) + " is empty");
    }
    return new Grid(rows, List.of(), Grid.SHEET);
  }

  private static String text(Cell cell) {
    String raw = cell.getRawValue();
    if (cell.getType() == CellType.FORMULA && (raw == null || cell.getValue() == null)) {
      return "=" + cell.getFormula() + " (never calculated)";
    }
    if (cell.getValue() instanceof Number && raw != null) {
      double value = Double.parseDouble(raw);
      return isDate(cell)
          ? "a date"
          : Double.isFinite(value) ? Rational.near(value).toString() : raw;
    }
    return Grid.trim(cell.getType() == CellType.ERROR && raw != null ? raw : cell.getText());
  }

  /** A spreadsheet turns a typed 1.5 or 1/2 into a date, and stores its count of days. */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && id >= 14 && id <= 22)
        || (format != null && DATE.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
