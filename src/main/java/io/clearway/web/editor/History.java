package io.clearway.web.editor;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The versions that one page's edits have led through, and which of them is shown. */
final class History {
    static final int MOST_STEPS = 100;

    private final List<Scenario> versions = new ArrayList<>();
    private int shown;

    History(Scenario first) {
        versions.add(first);
    }

    /** Makes this the latest version. What had been undone can no longer be redone. */
    void add(Scenario edited) {
        Scenario last = versions.get(shown);
        if (edited.equals(last)) {
            return;
        }
        // Each save reads all features anew. Sharing the unchanged ones keeps a population layer in memory once.
        Map<Feature, Feature> known = new HashMap<>();
        last.features().forEach(feature -> known.put(feature, feature));
        List<Feature> shared = edited.features().stream()
                .map(feature -> known.getOrDefault(feature, feature))
                .toList();
        versions.subList(shown + 1, versions.size()).clear();
        versions.add(new Scenario(edited.name(), shared, edited.settings()));
        if (versions.size() > MOST_STEPS + 1) {
            versions.remove(0);
        }
        shown = versions.size() - 1;
    }

    /** The version one step back (-1) or forward (1). */
    Optional<Scenario> beside(int step) {
        int index = shown + step;
        return index >= 0 && index < versions.size() ? Optional.of(versions.get(index)) : Optional.empty();
    }

    /** Takes a step that {@link #beside} has offered, and says which edit it crosses. */
    String move(int step) {
        int earlier = Math.min(shown, shown + step);
        shown += step;
        return describe(versions.get(earlier), versions.get(earlier + 1));
    }

    private static String describe(Scenario before, Scenario after) {
        List<Feature> gone = only(before, after);
        List<Feature> come = only(after, before);
        if (gone.isEmpty() && come.isEmpty()) {
            return before.name().equals(after.name()) ? "changing the settings" : "renaming the scenario";
        }
        if (gone.isEmpty() || come.isEmpty()) {
            return gone.isEmpty() ? "adding " + naming(come) : "deleting " + naming(gone);
        }
        return "changing " + naming(gone.size() > come.size() ? gone : come);
    }

    private static List<Feature> only(Scenario in, Scenario notIn) {
        Set<Feature> others = new HashSet<>(notIn.features());
        return in.features().stream()
                .filter(feature -> !others.contains(feature))
                .toList();
    }

    private static String naming(List<Feature> features) {
        if (features.stream().anyMatch(Feature.Population.class::isInstance)) {
            return "the population layer";
        }
        return "“" + features.get(0).name() + "”"
                + (features.size() == 1 ? "" : " and " + (features.size() - 1) + " more");
    }
}
