package dev.assay.internal.formats.hla;

/**
 * Why a donor cannot give to a recipient.
 *
 * @param remedy what would settle it, if it is only a doubt. Empty if the obstacle is certain
 */
public record Obstacle(String reason, String remedy) {
    public static Obstacle certain(String reason) {
        return new Obstacle(reason, "");
    }

    public boolean isCertain() {
        return remedy.isEmpty();
    }
}
