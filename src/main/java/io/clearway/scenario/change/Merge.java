package io.clearway.scenario.change;

import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Two lines of edits from one version, brought together feature by feature and setting by setting.
 *
 * @param merged has the changes of both; where they clash, it has mine
 */
public record Merge(Scenario merged, List<Clash> clashes) {
    public static Merge of(Scenario base, Scenario mine, Scenario theirs) {
        List<Clash> clashes = new ArrayList<>();
        boolean renamed = !mine.name().equals(base.name());
        if (renamed && !theirs.name().equals(base.name()) && !theirs.name().equals(mine.name())) {
            clashes.add(new Clash(Change.ofName(theirs.name()), null));
        }
        List<Feature> features;
        if (mine.features().equals(base.features())) {
            features = theirs.features();
        } else if (theirs.features().equals(base.features())) {
            features = mine.features();
        } else {
            features = new FeatureMerge(base, mine, theirs, clashes).features();
        }
        Settings settings = settings(base.settings(), mine.settings(), theirs.settings(), clashes);
        return new Merge(
                new Scenario(renamed ? mine.name() : theirs.name(), features, settings),
                clashes.stream().distinct().toList());
    }

    private static Settings settings(Settings base, Settings mine, Settings theirs, List<Clash> clashes) {
        if (mine.equals(base) || theirs.equals(base)) {
            return mine.equals(base) ? theirs : mine;
        }
        Values old = Values.of(base);
        Values wanted = Values.of(mine);
        Values found = Values.of(theirs);
        Map<String, JsonNode> merged = new LinkedHashMap<>(found.byPath());
        for (String path : old.pathsThatDifferIn(wanted)) {
            if (!Objects.equals(found.at(path), old.at(path)) && !Objects.equals(found.at(path), wanted.at(path))) {
                clashes.add(new Clash(Change.ofSetting(path, old, found), null));
            }
            merged.compute(path, (key, theirValue) -> wanted.at(key));
        }
        return new Values(merged).asSettings();
    }
}
