package io.clearway.roads.osm;

/** Hears how far an import has come, on the importing thread. */
@FunctionalInterface
public interface ImportProgress {
    /**
     * Called many times in a stage.
     *
     * @param stage words for the planner, such as "Reading the file"
     * @param fraction of the whole import, from 0 to 1; it never falls
     */
    void report(String stage, double fraction);
}
