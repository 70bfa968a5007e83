package io.clearway.roads.osm.tags;

import io.clearway.roads.ImportReport.Kind;

/** Hears of each tag that a parser could not take at its word. */
@FunctionalInterface
public interface Doubts {
    void add(Kind kind, String detail);
}
