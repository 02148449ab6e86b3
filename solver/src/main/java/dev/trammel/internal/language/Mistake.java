package dev.trammel.internal.language;

/** A fault in one statement. It ends the reading of that statement, and the next is read as usual. */
final class Mistake extends RuntimeException {
    /** Stands for no place in the text. */
    static final int NOWHERE = -1;

    private static final long serialVersionUID = 1;

    /** The offset of the fault, or {@link #NOWHERE} where it only follows from one that was reported. */
    final int at;

    /** The offset of another statement that has a part in it, or {@link #NOWHERE}. */
    final int also;

    /** The name concerned, or an empty string. */
    final String name;

    Mistake(int at, String message) {
        this(at, NOWHERE, "", message);
    }

    Mistake(Term.Name name, String message) {
        this(name.at(), NOWHERE, name.text(), message);
    }

    Mistake(int at, int also, String name, String message) {
        super(message, null, false, false);
        this.at = at;
        this.also = also;
        this.name = name;
    }

    /** Gives up a statement silently, because it uses something whose own fault has been reported. */
    static Mistake consequence() {
        return new Mistake(NOWHERE, "");
    }
}
