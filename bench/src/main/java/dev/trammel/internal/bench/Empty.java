package dev.trammel.internal.bench;

/** The empty Java program, whose start and end the command's are compared with. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
