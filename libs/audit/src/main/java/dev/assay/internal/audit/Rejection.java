package dev.assay.internal.audit;

import java.util.function.Supplier;

/** A step of a check that fails. The message names it. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Rejection(String message) {
        super(message);
    }

    public static void unless(boolean holds, String fault) {
        if (!holds) {
            throw new Rejection(fault);
        }
    }

    /** Runs one step, and names it in whatever it rejects. An index out of range or an overflow rejects too. */
    public static <T> T at(Supplier<String> place, Supplier<T> step) {
        try {
            return step.get();
        } catch (Rejection e) {
            throw new Rejection(place.get() + ": " + e.getMessage());
        } catch (IndexOutOfBoundsException e) {
            throw new Rejection(place.get() + ": it names something that does not exist");
        } catch (ArithmeticException e) {
            throw new Rejection(place.get() + ": a number is too large");
        }
    }
}
