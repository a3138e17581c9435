package dev.cliquemill;

/**
 * A setting of an operation, for {@link Action#with(Setting, Object)}. Each is a constant of its operation's class, such
 * as {@link Screen#THRESHOLD}. Do not implement this.
 *
 * @param <O> the operation, or the group of operations, that has the setting
 * @param <T> the type of its value
 */
public interface Setting<O, T> {
    /** The name in {@link Options}, in the data source and, behind two hyphens, on the command line. */
    String name();

    /** What the setting does, which values it takes, and its default. */
    String help();
}
