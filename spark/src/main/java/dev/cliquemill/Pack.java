package dev.cliquemill;

/** Rewrites graphs as the compact collection, for repeated runs. */
public final class Pack implements GraphSettings, OutputSettings {

    private Pack() {}

    /** The operation with every setting at its default. */
    public static Action<Pack> defaults() {
        return Action.of("pack");
    }
}
