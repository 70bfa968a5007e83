package io.clearway.roads;

/**
 * A mapped place that could serve as a shelter or a station.
 *
 * @param name the name, or empty
 */
public record Site(Kind kind, String name, double longitude, double latitude) {
    public enum Kind {
        SCHOOL,
        COMMUNITY_CENTRE,
        FIRE_STATION,
        AMBULANCE_STATION;

        public boolean isStation() {
            return this == FIRE_STATION || this == AMBULANCE_STATION;
        }
    }
}
