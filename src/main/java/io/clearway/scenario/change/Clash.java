package io.clearway.scenario.change;

import org.jspecify.annotations.Nullable;

/**
 * A change of theirs that cannot stand beside one of mine.
 *
 * @param remedy what must be done first; null if mine can simply take its place
 */
public record Clash(Change theirs, @Nullable String remedy) {}
