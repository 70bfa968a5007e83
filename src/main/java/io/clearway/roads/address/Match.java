package io.clearway.roads.address;

/** A location that an address may mean, and on what grounds. */
public record Match(Location location, Grade grade) {
    /** The best first. */
    public enum Grade {
        /** A building with the shelter's name, beside the address's street. */
        BUILDING_ON_STREET,
        /** The street's name is the address's, but for case, accents and abbreviations. */
        STREET,
        /** The street's name is the address's, but what follows it names no town of the area. Many towns have a Main Street. */
        STREET_IN_UNKNOWN_TOWN,
        /** A building with the shelter's name, which the address does not bear out. */
        BUILDING_BY_NAME,
        /** The names differ in a word or in spelling. */
        SIMILAR_STREET,
        /** The planner searched for it. */
        SEARCHED;

        public boolean isExact() {
            return this == BUILDING_ON_STREET || this == STREET;
        }
    }
}
