package org.s5workbench.sim.internal.snapshot;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** What one object held. An object that has not changed shares this with the snapshot before. */
sealed interface SavedObject {
  /** The estimated bytes for the headers of this record, its array and its owner. */
  int OVERHEAD = 96;

  Object owner();

  boolean isCurrent();

  void restore();

  /** The memory that it does not share with an earlier copy, which may be null. */
  long bytesBeyond(SavedObject earlier);

  static SavedObject of(Object owner, StateLayout shape, SavedObject earlier) {
    if (earlier != null && earlier.isCurrent()) {
      return earlier;
    }
    return switch (shape.kind()) {
      case BYTES -> Pages.of((byte[]) owner, (Pages) earlier);
      case PRIMITIVES -> Primitives.of(owner);
      case BITS -> new Bits((BitSet) owner, (BitSet) ((BitSet) owner).clone());
      default -> new Values(owner, shape, shape.values(owner).clone());
    };
  }

  /** Fields, or the elements of an array, collection or map. */
  record Values(Object owner, StateLayout shape, Object[] values) implements SavedObject {
    @Override
    public boolean isCurrent() {
      Object[] now = shape.values(owner);
      boolean same = now.length == values.length;
      for (int i = 0; same && i < now.length; i++) {
        boolean boxed =
            now[i] instanceof Number || now[i] instanceof Boolean || now[i] instanceof Character;
        same = now[i] == values[i] || boxed && now[i].equals(values[i]);
      }
      return same;
    }

    @Override
    public void restore() {
      shape.setValues(owner, values);
    }

    @Override
    public long bytesBeyond(SavedObject earlier) {
      return OVERHEAD + (shape.kind() == StateLayout.Kind.FIELDS ? 24L : 8L) * values.length;
    }
  }

  /** An array of numbers or booleans. */
  record Primitives(Object owner, Object copy) implements SavedObject {
    static Primitives of(Object array) {
      int length = Array.getLength(array);
      Object copy = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, copy, 0, length);
      return new Primitives(array, copy);
    }

    @Override
    public boolean isCurrent() {
      return Objects.deepEquals(owner, copy);
    }

    @Override
    public void restore() {
      System.arraycopy(copy, 0, owner, 0, Array.getLength(copy));
    }

    @Override
    public long bytesBeyond(SavedObject earlier) {
      return OVERHEAD + 8L * Array.getLength(copy);
    }
  }

  /** A set of bits. */
  record Bits(BitSet owner, BitSet copy) implements SavedObject {
    @Override
    public boolean isCurrent() {
      return owner.equals(copy);
    }

    @Override
    public void restore() {
      owner.clear();
      owner.or(copy);
    }

    @Override
    public long bytesBeyond(SavedObject earlier) {
      return OVERHEAD + copy.size() / Byte.SIZE;
    }
  }

  /** Memory, of which a program changes little: the other pages are shared. */
  record Pages(byte[] owner, byte[][] pages) implements SavedObject {
    private static final int SIZE = 2048;

    static Pages of(byte[] memory, Pages earlier) {
      byte[][] pages = new byte[(memory.length + SIZE - 1) / SIZE][];
      Arrays.setAll(
          pages,
          i ->
              earlier != null && earlier.isCurrent(i)
                  ? earlier.pages[i]
                  : Arrays.copyOfRange(memory, i * SIZE, Math.min(memory.length, (i + 1) * SIZE)));
      return new Pages(memory, pages);
    }

    private boolean isCurrent(int page) {
      int length = pages[page].length;
      return Arrays.equals(pages[page], 0, length, owner, page * SIZE, page * SIZE + length);
    }

    @Override
    public boolean isCurrent() {
      return IntStream.range(0, pages.length).allMatch(this::isCurrent);
    }

    @Override
    public void restore() {
      for (int i = 0; i < pages.length; i++) {
        System.arraycopy(pages[i], 0, owner, i * SIZE, pages[i].length);
      }
    }

    @Override
    public long bytesBeyond(SavedObject earlier) {
      long bytes = OVERHEAD + 4L * pages.length;
      for (int i = 0; i < pages.length; i++) {
        bytes +=
            earlier instanceof Pages other && other.pages[i] == pages[i] ? 0 : 16 + pages[i].length;
      }
      return bytes;
    }
  }
}
