package io.clearway.scenario.change;

import io.clearway.scenario.Feature;
import io.clearway.scenario.MovingHazard;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One difference between two versions of a scenario.
 *
 * @param subjects what it is about; a renamed feature is there under both names
 * @param words to follow a person's name, such as: changed zone “Harbour” (people from 900 to 1200)
 */
public record Change(List<String> subjects, String words) {
    private static final int MOST_IN_SUMMARY = 3;

    public static List<Change> between(Scenario before, Scenario after) {
        List<Change> changes = new ArrayList<>();
        if (!before.name().equals(after.name())) {
            changes.add(ofName(after.name()));
        }
        var pairing = new Pairing(Item.of(before), Item.of(after));
        pairing.added().forEach(item -> changes.add(ofAdding(item)));
        for (int index = 0; index < pairing.before.size(); index++) {
            if (!pairing.before.get(index).equals(pairing.fateOf(index))) {
                changes.add(of(pairing.before.get(index), pairing.fateOf(index)));
            }
        }
        if (pairing.reorders()) {
            changes.add(ofOrder());
        }
        Values old = Values.of(before.settings());
        Values now = Values.of(after.settings());
        old.pathsThatDifferIn(now).forEach(path -> changes.add(ofSetting(path, old, now)));
        return changes;
    }

    /** A sentence without its full stop, which gives the first few changes and counts the others. */
    public static String summary(List<Change> changes) {
        if (changes.isEmpty()) {
            return "Changed nothing";
        }
        String words =
                changes.stream().limit(MOST_IN_SUMMARY).map(Change::words).collect(Collectors.joining("; "));
        int others = changes.size() - MOST_IN_SUMMARY;
        return words.substring(0, 1).toUpperCase(Locale.ROOT)
                + words.substring(1)
                + (others > 0 ? "; and " + others + " more" : "");
    }

    static Change ofName(String name) {
        return new Change(List.of("the name"), "renamed the scenario to “" + name + "”");
    }

    static Change ofOrder() {
        return new Change(List.of("the order"), "changed the order of the features");
    }

    static Change ofSetting(String path, Values old, Values now) {
        String label = Values.label(path);
        return new Change(List.of(label), "changed " + label + " " + old.stepTo(now, path));
    }

    static Change ofAdding(Item item) {
        return new Change(List.of(item.subject()), "added " + item.subject());
    }

    static Change of(Item old, @Nullable Item now) {
        if (now == null) {
            return new Change(List.of(old.subject()), "deleted " + old.subject());
        }
        return new Change(
                Stream.of(old.subject(), now.subject()).distinct().toList(),
                "changed " + old.subject() + (old.isLayer() ? "" : " (" + details(old, now) + ")"));
    }

    private static String details(MovingHazard old, MovingHazard now) {
        List<String> details = new ArrayList<>();
        if (!old.name().equals(now.name())) {
            details.add("renamed to “" + now.name() + "”");
        }
        if (!old.future().equals(now.future())) {
            details.add(now.future().isEmpty() ? "now planned against" : "now in the future “" + now.future() + "”");
        }
        if (old.firstMinute() != now.firstMinute()) {
            details.add("first arrival from minute " + Math.round(old.firstMinute()) + " to "
                    + Math.round(now.firstMinute()));
        }
        if (old.sparesBridges() != now.sparesBridges()) {
            details.add(now.sparesBridges() ? "bridges stand above it" : "bridges no longer stand above it");
        }
        if (old.areas().size() != now.areas().size()) {
            details.add(
                    "areas from " + old.areas().size() + " to " + now.areas().size());
        } else if (details.isEmpty() || !outlines(old).equals(outlines(now))) {
            details.add("changed its areas");
        }
        return String.join(", ", details);
    }

    private static List<Geometry> outlines(MovingHazard hazard) {
        return hazard.areas().stream().map(Feature::geometry).toList();
    }

    private static String details(Item old, Item now) {
        if (old.hazard().isPresent() && old.features().size() + now.features().size() > 2) {
            return details(old.hazard().orElseThrow(), now.hazard().orElseThrow());
        }
        List<String> details = new ArrayList<>();
        if (!old.first().geometry().equalsExact(now.first().geometry())) {
            details.add(now.first().geometry().getDimension() == 0 ? "moved" : "reshaped");
        }
        Values before = Values.of(old.first());
        Values after = Values.of(now.first());
        for (String path : before.pathsThatDifferIn(after)) {
            if (path.equals("/orderedOut")) {
                details.add(now.first() instanceof Feature.Zone ? "ordered out" : "no longer ordered out");
                continue;
            }
            details.add(
                    path.equals("/name")
                            ? "renamed to “" + now.first().name() + "”"
                            : Values.label(path) + " " + before.stepTo(after, path));
        }
        return String.join(", ", details);
    }
}
