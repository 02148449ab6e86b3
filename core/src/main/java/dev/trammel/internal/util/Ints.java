package dev.trammel.internal.util;

import java.util.Arrays;

/** A growing list of ints. */
public final class Ints {
    private int[] items;
    private int size;

    public Ints() {
        this(8);
    }

    public Ints(int capacity) {
        items = new int[Math.max(capacity, 2)];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int value) {
        items[index] = value;
    }

    /** Appends, and returns the new item's index. */
    public int add(int value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size] = value;
        return size++;
    }

    public int pop() {
        return items[--size];
    }

    public boolean contains(int value) {
        for (int i = 0; i < size; i++) {
            if (items[i] == value) {
                return true;
            }
        }
        return false;
    }

    public void clear() {
        size = 0;
    }

    /** The items and some spare room, without a copy, for a list that has stopped changing. */
    public int[] release() {
        return items;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
