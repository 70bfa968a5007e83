package io.clearway.keeping.fit;

/**
 * Something in a scenario that does not do on other roads what it did.
 *
 * @param subject such as: Road edit “Mill Lane”
 * @param problem what has changed and what to do about it, in sentences
 */
public record Misfit(String subject, String problem) {
    public String sentence() {
        return subject + ": " + problem;
    }
}
