package io.clearway.keeping;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.change.Clash;
import io.clearway.scenario.change.Merge;
import io.clearway.scenario.store.Author;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;

/** Lays an edit over the latest version of its scenario, or says whose changes are in its way. */
final class Merging {
    private static final int MOST_NAMED = 10;

    private final Stores stores;
    private final Author author;
    private final StoredScenario latest;

    Merging(Stores stores, Author author, StoredScenario latest) {
        this.stores = stores;
        this.author = author;
        this.latest = latest;
    }

    Scenario of(Edit edit) {
        if (edit.area() != latest.area()
                && !edit.from()
                        .all(Feature.RoadEdit.class)
                        .containsAll(edit.to().all(Feature.RoadEdit.class))) {
            String moved = "The scenario has moved to the roads of “"
                    + stores.areas.get(latest.area()).name() + "”. Make the road edit again there.";
            throw new ClashException(List.of(moved), latest.version(), false);
        }
        if (edit.overruled() <= edit.since()) {
            return merged(edit.since(), edit.from(), edit.to(), latest.scenario(), false);
        }
        Scenario seen = stores.revision(latest.id(), edit.overruled()).scenario();
        Scenario insisted = merged(edit.since(), edit.from(), edit.to(), seen, true);
        return merged(edit.overruled(), seen, insisted, latest.scenario(), false);
    }

    private Scenario merged(int since, Scenario base, Scenario mine, Scenario theirs, boolean overruling) {
        Merge merge = Merge.of(base, mine, theirs);
        boolean canBeOverruled = merge.clashes().stream().allMatch(clash -> clash.remedy() == null);
        if (merge.clashes().isEmpty() || (overruling && canBeOverruled)) {
            return merge.merged();
        }
        List<String> sentences = merge.clashes().stream()
                .limit(MOST_NAMED)
                .map(clash -> sentence(since, clash))
                .toList();
        throw new ClashException(
                sentences, latest.version(), canBeOverruled && merge.clashes().size() <= MOST_NAMED);
    }

    private String sentence(int since, Clash clash) {
        String who = stores.revisions
                .behind(latest.id(), since, clash.theirs())
                .map(revision -> revision.author().equals(author)
                        ? "in another window, you"
                        : revision.author().name())
                .orElse("someone");
        return "Meanwhile, " + who + " " + clash.theirs().words() + "."
                + (clash.remedy() == null ? "" : " " + clash.remedy());
    }
}
