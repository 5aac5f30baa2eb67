package balancetutor.numerics;

import java.util.Arrays;

/** A growing list of ints, unboxed. */
final class IntList {
    private int[] items = new int[4];
    private int size;

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    int get(int position) {
        return items[position];
    }

    int pop() {
        return items[--size];
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
