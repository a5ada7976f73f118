package org.smallgain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/** A NumPy {@code .npy} array of real numbers, in either order. Any thread may read it. */
final class NpyArray {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int CHUNK = 1 << 30;

  /** The data, in pieces of {@link #CHUNK} bytes. */
  private final List<ByteBuffer> chunks = new ArrayList<>();

  private final int start;
  private final String type;
  private final int itemBytes;
  private final ByteOrder order;
  private final boolean fortran;
  private final int[] shape;

  private NpyArray(ByteBuffer file, long length) {
    file.order(ByteOrder.LITTLE_ENDIAN);
    int before = length > 12 && file.get(6) == 1 ? 10 : 12;
    int size = length <= 12 ? -1 : before == 10 ? file.getShort(8) & 0xFFFF : file.getInt(8);
    if (size < 0 || size > Math.min(0xFFFF, length - before)) {
      throw new Problem("the NumPy header is damaged; is the file truncated?");
    }
    start = before + size;
    String header = ISO_8859_1.decode(file.slice(before, size)).toString();
    String descr = field(header, "descr", "'([^']*+)'|\\[");
    if (!descr.matches("[<>|](f[48]|[iu][1248])")) {
      throw new Problem(
          "the array's type " + Names.quote(descr) + " is not read; save it after astype(float)");
    }
    type = descr.substring(1);
    itemBytes = type.charAt(1) - '0';
    order = descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    fortran = field(header, "fortran_order", "(True|False)").equals("True");
    shape =
        Pattern.compile("[0-9]+")
            .matcher(field(header, "shape", "\\(((?:[0-9]{1,9}L?(?:, *|(?=\\)))){0,32})\\)"))
            .results()
            .mapToInt(digits -> Integer.parseInt(digits.group()))
            .toArray();
    double needed = Arrays.stream(shape).asDoubleStream().reduce(itemBytes, (a, b) -> a * b);
    if (needed == 0 || needed != (double) (length - start)) {
      throw new Problem(
          needed == 0
              ? "the array is empty"
              : "the size of the file does not fit " + this + "; is the file truncated?");
    }
  }

  static boolean begins(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, MAGIC.length()), ISO_8859_1).equals(MAGIC);
  }

  static NpyArray of(byte[] bytes) {
    NpyArray array = new NpyArray(ByteBuffer.wrap(bytes), bytes.length);
    array.chunks.add(ByteBuffer.wrap(bytes).position(array.start).slice().order(array.order));
    return array;
  }

  /** An array that stays on disk, and so may have any size. */
  static NpyArray map(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      long length = channel.size();
      NpyArray array = new NpyArray(chunk(channel, 0), length);
      for (long at = array.start; at < length; at += CHUNK) {
        array.chunks.add(chunk(channel, at).order(array.order));
      }
      return array;
    } catch (IOException e) {
      throw InputFiles.unreadable(e);
    }
  }

  private static ByteBuffer chunk(FileChannel channel, long at) throws IOException {
    return channel.map(FileChannel.MapMode.READ_ONLY, at, Math.min(CHUNK, channel.size() - at));
  }

  private static String field(String header, String key, String value) {
    Matcher matcher = Pattern.compile("'" + key + "': *+(?:" + value + ")").matcher(header);
    if (!matcher.find()) {
      throw new Problem("the NumPy header has no readable '" + key + "'");
    }
    return matcher.group(1) == null ? "record" : matcher.group(1);
  }

  int[] shape() {
    return shape.clone();
  }

  /** All the values of a row, a column or a plain vector. */
  List<Rational> vector() {
    if (Arrays.stream(shape).filter(size -> size > 1).count() > 1) {
      throw new Problem(this + " is not a vector");
    }
    int count = Arrays.stream(shape).max().orElse(1);
    Limits.requireSpecies(count);
    return IntStream.range(0, count).mapToObj(k -> required(k, () -> "[" + k + "]")).toList();
  }

  /** One row of a two-dimensional array. */
  List<Rational> row(int i) {
    return IntStream.range(0, shape[1])
        .mapToObj(j -> required(offset(i, j), () -> Arrays.toString(new int[] {i, j})))
        .toList();
  }

  /** The square matrix in the last two dimensions, at these leading indices. */
  Matrix matrix(Choices choices, int... leading) {
    int rank = leading.length + 2;
    if (shape.length != rank || shape[rank - 1] != shape[rank - 2]) {
      throw new Problem(
          this
              + " is not a square matrix"
              + (shape.length == 3 && rank == 2 ? "; give samples to 'smallgain batch'" : ""));
    }
    Limits.requireDense(shape[rank - 1]);
    Gaps gaps = new Gaps(choices);
    Matrix matrix =
        Matrix.of(
            shape[rank - 1],
            (i, j) -> {
              int[] index = Arrays.copyOf(leading, rank);
              index[rank - 2] = i;
              index[rank - 1] = j;
              Supplier<String> place = () -> Arrays.toString(index);
              return value(offset(index), place, () -> gaps.fill(() -> "entry " + place.get()));
            });
    gaps.finish();
    return matrix;
  }

  private long offset(int... index) {
    long offset = 0;
    for (int k = 0; k < index.length; k++) {
      int axis = fortran ? index.length - 1 - k : k;
      offset = offset * shape[axis] + index[axis];
    }
    return offset;
  }

  private Rational required(long offset, Supplier<String> place) {
    return value(
        offset,
        place,
        () -> {
          throw new Problem("entry " + place.get(), "a value is missing");
        });
  }

  private Rational value(long offset, Supplier<String> place, Supplier<Rational> gap) {
    ByteBuffer chunk = chunks.get((int) (offset * itemBytes / CHUNK));
    int at = (int) (offset * itemBytes % CHUNK);
    if (type.startsWith("f")) {
      double value = itemBytes == 8 ? chunk.getDouble(at) : chunk.getFloat(at);
      if (Double.isNaN(value)) {
        return gap.get();
      }
      if (Double.isInfinite(value)) {
        throw new Problem("entry " + place.get(), "the value is infinite");
      }
      return itemBytes == 8
          ? Rational.near(value)
          : Rational.of(new BigDecimal(Float.toString((float) value)));
    }
    byte[] digits = new byte[itemBytes];
    for (int k = 0; k < itemBytes; k++) {
      digits[k] = chunk.get(at + (order.equals(ByteOrder.BIG_ENDIAN) ? k : itemBytes - 1 - k));
    }
    return Rational.of(type.startsWith("u") ? new BigInteger(1, digits) : new BigInteger(digits));
  }

  @Override
  public String toString() {
    return "an array of shape " + Arrays.toString(shape).replace('[', '(').replace(']', ')');
  }
}
