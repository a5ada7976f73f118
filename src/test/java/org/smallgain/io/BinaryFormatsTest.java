package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.io.BinaryFiles.modelSheet;
import static org.smallgain.io.BinaryFiles.npy;
import static org.smallgain.io.BinaryFiles.workbook;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.model.Model;
import org.smallgain.testing.Fixtures;

class BinaryFormatsTest extends Reading {
  private Model read(byte[] bytes) throws Exception {
    return ModelFiles.read(file("m", bytes), plain);
  }

  private Model edited(Consumer<Worksheet> edit) throws Exception {
    return read(workbook(book -> edit.accept(modelSheet(book, "fit"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<f8", ">f8", "<f4"})
  void arraysInEitherOrder(String type) throws Exception {
    ReadOptions options = plain.withGrowth(file("r", npy(type, false, "(3,)", 1.5, -0.75, 2)));
    Path rows = file("c", npy(type, false, "(3, 3)", -1, 0.5, 0, 0.25, -2, 3, -0.125, 0, -4));
    Path columns = file("f", npy(type, true, "(3, 3)", -1, 0.25, -0.125, 0.5, -2, 0, 0, 3, -4));
    assertSame(ModelFiles.read(rows, options), expected(true, "x1", "x2", "x3"));
    assertSame(ModelFiles.read(columns, options), expected(true, "x1", "x2", "x3"));
    assertSame(
        read(npy(type, false, "(1, 1)", -0.1)), Fixtures.everyGrowth(Fixtures.matrix("-0.1")));
  }

  @Test
  void integerArrays() throws Exception {
    Model expected = Fixtures.everyGrowth(Fixtures.matrix("-300 2; 0 -1"));
    assertSame(read(npy("<i4", false, "(2, 2)", -300, 2, 0, -1)), expected);
    assertSame(read(npy(">i4", false, "(2, 2)", -300, 2, 0, -1)), expected);
  }

  @Test
  void badArraysAreRefused() {
    assertThat(refusal(() -> read(npy("<f8", false, "(2, 2)", -1, Double.NaN, 0, -1))))
        .contains("entry [0, 1]: a value is missing");
    assertThat(refusal(() -> read(npy("<f8", false, "(1, 1)", Double.NEGATIVE_INFINITY))))
        .contains("infinite");
    assertThat(refusal(() -> read(npy("<f8", false, "(99999, 99999)", 1)))).contains("truncated");
    assertThat(refusal(() -> read(npy("<f8", false, "(1, 2)", 1, 2)))).contains("not a square");
    assertThat(refusal(() -> read(npy("<f8", false, "(2, 1, 1)", 1, 2)))).contains("batch");
    assertThat(refusal(() -> read(npy("<c8", false, "(1, 1)", 1)))).contains("'<c8' is not read");
  }

  @Test
  void theOnlySheetInUseNeedsNoName() throws Exception {
    byte[] bytes =
        workbook(
            book -> {
              book.newWorksheet("empty");
              modelSheet(book, "fit").style(3, 2).format("0.00E+00;[Red]-0.00 \"per day\"").set();
            });
    assertSame(read(bytes), expected(true, "a", "b", "c"));
  }

  @Test
  void oneOfSeveralSheetsMustBeChosen() throws Exception {
    Path book =
        file(
            "m",
            workbook(
                sheets -> {
                  sheets.newWorksheet("small").value(0, 0, new BigDecimal("-0.10211000000000001"));
                  modelSheet(sheets, "fit");
                }));
    assertThat(refusal(() -> ModelFiles.read(book))).contains("'small', 'fit'", "--sheet");
    assertThat(refusal(() -> ModelFiles.read(book, plain.withSheet("Fit")))).contains("mean 'fit'");
    assertSame(ModelFiles.read(book, plain.withSheet("fit")), expected(true, "a", "b", "c"));
    assertSame(
        ModelFiles.read(book, plain.withSheet("small")),
        Fixtures.everyGrowth(Fixtures.matrix("-0.10211")));
  }

  @Test
  void cellsThatAreNotNumbersAreRefused() throws Exception {
    assertThat(refusal(() -> edited(sheet -> sheet.value(4, 3, ""))))
        .contains("cell D5: a value is missing");
    assertThat(refusal(() -> edited(sheet -> sheet.style(4, 4).format("dd.mmm").set())))
        .contains("cell E5: 'a date' is not a number");
    assertThat(refusal(() -> edited(sheet -> sheet.formula(4, 4, "1+2"))))
        .contains("never calculated");
    byte[] whole = workbook(book -> modelSheet(book, "fit"));
    assertThat(refusal(() -> read(Arrays.copyOf(whole, whole.length / 2)))).contains("truncated");
  }
}
