package io.clearway.files.format;

import io.clearway.files.ask.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A side of the equator or of the prime meridian, as a cell or a heading names it. */
public enum Hemisphere {
    NORTH(Topic.Y, "n north norte nord noord 北緯 北纬 북위"),
    SOUTH(Topic.Y, "s south sur sud sul zuid 南緯 南纬 남위"),
    EAST(Topic.X, "e l east este est leste ost oost 東経 东经 東經 동경"),
    WEST(Topic.X, "w west oeste ouest ovest 西経 西经 西經 서경"),
    /** West in the Romance languages, and east in German and Dutch. */
    LETTER_O(Topic.X, "o");

    private static final int LONGEST = 10;

    private final Topic axis;
    private final String words;

    Hemisphere(Topic axis, String words) {
        this.axis = axis;
        this.words = " " + words + " ";
    }

    public static Optional<Hemisphere> named(String word) {
        if (word.length() > LONGEST || word.chars().anyMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String key = " " + Headings.key(word) + " ";
        return Arrays.stream(values()).filter(side -> side.words.contains(key)).findFirst();
    }

    /** Empty also where it names both, as "Longitude (E/W)" does, or says which is negative. */
    public static Optional<Hemisphere> inHeading(String heading, Topic axis) {
        List<String> parts = Headings.parts(heading);
        List<Hemisphere> named = parts.stream()
                .flatMap(part -> named(part).stream())
                .filter(side -> side.axis == axis)
                .distinct()
                .toList();
        boolean explainsSigns = parts.stream().anyMatch(part -> part.startsWith("neg") || part.equals("minus"));
        return named.size() == 1 && !explainsSigns ? Optional.of(named.get(0)) : Optional.empty();
    }

    public Topic axis() {
        return axis;
    }
}
