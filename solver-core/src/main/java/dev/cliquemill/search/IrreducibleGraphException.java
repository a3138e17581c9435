package dev.cliquemill.search;

/** A graph's independent sets would have to be searched on a bit matrix that is too large. */
public final class IrreducibleGraphException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    IrreducibleGraphException(String message) {
        super(message);
    }
}
