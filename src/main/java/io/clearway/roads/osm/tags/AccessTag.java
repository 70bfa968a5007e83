package io.clearway.roads.osm.tags;

import io.clearway.roads.osm.file.Tags;

/** Who may drive a car on a way or past a node, from the most open down. */
public enum AccessTag {
    EVERYONE,
    UNTAGGED,
    PRIVATE,
    NOBODY;

    /** The most specific key decides. Of several values, the most open one counts. */
    public static AccessTag parse(Tags tags) {
        if (tags.is("impassable", "yes") || tags.is("smoothness", "impassable")) {
            return NOBODY;
        }
        AccessTag mostOpen = NOBODY;
        for (String value :
                tags.first("motorcar", "motor_vehicle", "vehicle", "access").split(";", -1)) {
            AccessTag access = of(value.strip());
            mostOpen = access.compareTo(mostOpen) < 0 ? access : mostOpen;
        }
        return mostOpen;
    }

    private static AccessTag of(String value) {
        return switch (value) {
            case "yes", "permissive", "designated", "destination", "official", "public" -> EVERYONE;
            case "private", "customers", "permit", "residents", "delivery", "military", "restricted" -> PRIVATE;
            case "no", "emergency", "agricultural", "forestry", "psv", "bus" -> NOBODY;
            default -> UNTAGGED;
        };
    }
}
