package dev.trammel.internal.util;

/** Many short lists of ints in two arrays: an index from owners, numbered from 0, to their items, newest first. */
public final class Lists {
    /** The end of a list. */
    public static final int END = -1;

    private final Ints heads;
    private final Ints cells;

    public Lists(int owners, int items) {
        heads = new Ints(owners);
        cells = new Ints(2 * items);
    }

    public void add(int owner, int item) {
        while (heads.size() <= owner) {
            heads.add(END);
        }
        int cell = cells.add(item);
        cells.add(heads.get(owner));
        heads.set(owner, cell);
    }

    /** The owner's first cell, or {@link #END}. */
    public int first(int owner) {
        return owner < heads.size() ? heads.get(owner) : END;
    }

    public int next(int cell) {
        return cells.get(cell + 1);
    }

    public int item(int cell) {
        return cells.get(cell);
    }
}
