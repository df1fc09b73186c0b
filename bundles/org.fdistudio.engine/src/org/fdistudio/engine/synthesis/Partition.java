package org.fdistudio.engine.synthesis;

import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.core.Ints;

/** A partition of the numbers below a size, refined by marking some and splitting them off. */
final class Partition {
  private final int[] elements;
  private final int[] places;
  private final int[] blocks;
  private final Ints firsts = new Ints();
  private final Ints ends = new Ints();
  private final Ints marked = new Ints();
  private final Ints touched = new Ints();

  /** Starts with one block for each class that occurs; classes are small numbers. */
  Partition(int size, IntUnaryOperator classOf) {
    elements = new int[size];
    places = new int[size];
    blocks = new int[size];
    var counts = new Ints();
    for (int element = 0; element < size; element++) {
      blocks[element] = classOf.applyAsInt(element);
      counts.pad(blocks[element] + 1, 0);
      counts.set(blocks[element], counts.get(blocks[element]) + 1);
    }
    int[] blockOfClass = new int[counts.size()];
    int start = 0;
    for (int kind = 0; kind < counts.size(); kind++) {
      if (counts.get(kind) > 0) {
        blockOfClass[kind] = addBlock(start, start);
        start += counts.get(kind);
      }
    }
    for (int element = 0; element < size; element++) {
      int block = blockOfClass[blocks[element]];
      blocks[element] = block;
      place(element, ends.get(block));
      ends.set(block, ends.get(block) + 1);
    }
  }

  int size() {
    return firsts.size();
  }

  int blockOf(int element) {
    return blocks[element];
  }

  int first(int block) {
    return firsts.get(block);
  }

  int end(int block) {
    return ends.get(block);
  }

  int element(int place) {
    return elements[place];
  }

  /** Marks an element, once at most between two splits. */
  void mark(int element) {
    int block = blocks[element];
    int count = marked.get(block);
    int front = firsts.get(block) + count;
    place(elements[front], places[element]);
    place(element, front);
    marked.set(block, count + 1);
    if (count == 0) {
      touched.add(block);
    }
  }

  /** Splits each block that is partly marked. The smaller part becomes the new block. */
  void split() {
    while (!touched.isEmpty()) {
      int block = touched.pop();
      int first = firsts.get(block);
      int end = ends.get(block);
      int border = first + marked.get(block);
      marked.set(block, 0);
      if (border < end) {
        boolean front = border - first <= end - border;
        int part = front ? addBlock(first, border) : addBlock(border, end);
        (front ? firsts : ends).set(block, border);
        for (int place = first(part); place < end(part); place++) {
          blocks[elements[place]] = part;
        }
      }
    }
  }

  private int addBlock(int first, int end) {
    firsts.add(first);
    ends.add(end);
    marked.add(0);
    return size() - 1;
  }

  private void place(int element, int place) {
    elements[place] = element;
    places[element] = place;
  }
}
