package io.clearway.scenario.change;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Zone;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Merges the features of two versions, and notes both the direct clashes and those between related features. */
final class FeatureMerge {
    private final List<Item> base;
    private final Pairing mine;
    private final Pairing theirs;
    private final List<Clash> clashes;

    /** What only one side did: {@code from} is null for an addition, and {@code to} for a deletion. */
    private record Step(@Nullable Item from, @Nullable Item to) {
        Change change() {
            return from == null ? Change.ofAdding(Objects.requireNonNull(to)) : Change.of(from, to);
        }

        boolean isOfLayer() {
            return Objects.requireNonNullElse(from, to).isLayer();
        }

        @Nullable
        Feature result() {
            return to == null ? null : to.first();
        }
    }

    private final List<Step> mySteps = new ArrayList<>();
    private final List<Step> theirSteps = new ArrayList<>();

    FeatureMerge(Scenario base, Scenario mine, Scenario theirs, List<Clash> clashes) {
        this.base = Item.of(base);
        this.mine = new Pairing(this.base, Item.of(mine));
        this.theirs = new Pairing(this.base, Item.of(theirs));
        this.clashes = clashes;
    }

    /** In their order, unless I changed it. */
    List<Feature> features() {
        List<@Nullable Item> fates = new ArrayList<>();
        for (int index = 0; index < base.size(); index++) {
            fates.add(settle(base.get(index), mine.fateOf(index), theirs.fateOf(index)));
        }
        List<Item> onlyMine = new ArrayList<>(mine.added());
        List<Item> onlyTheirs = new ArrayList<>(theirs.added());
        onlyTheirs.removeIf(onlyMine::remove);
        onlyMine.forEach(item -> mySteps.add(new Step(null, item)));
        onlyTheirs.forEach(item -> theirSteps.add(new Step(null, item)));
        if (mine.reorders() && theirs.reorders()) {
            clashes.add(new Clash(Change.ofOrder(), null));
        }
        List<Item> items =
                mine.reorders() ? weave(mine, theirs, onlyTheirs, fates) : weave(theirs, mine, onlyMine, fates);
        var merged = new Scenario(
                "", items.stream().flatMap(item -> item.features().stream()).toList(), Settings.DEFAULTS);
        for (Step their : theirSteps) {
            for (Step my : mySteps) {
                String remedy = conflict(my, their, merged);
                if (remedy != null) {
                    clashes.add(new Clash(their.change(), remedy));
                }
            }
        }
        return merged.features();
    }

    private @Nullable Item settle(Item old, @Nullable Item myVersion, @Nullable Item theirVersion) {
        if (Objects.equals(myVersion, theirVersion)) {
            return myVersion;
        }
        if (old.equals(myVersion)) {
            theirSteps.add(new Step(old, theirVersion));
            return theirVersion;
        }
        mySteps.add(new Step(old, myVersion));
        if (!old.equals(theirVersion)) {
            clashes.add(new Clash(Change.of(old, theirVersion), null));
        }
        return myVersion;
    }

    /** The leader's list, with each item that only the other has put in before the item that follows it there. */
    private List<Item> weave(Pairing leader, Pairing other, List<Item> additions, List<@Nullable Item> fates) {
        List<Item> unplaced = new ArrayList<>(additions);
        Map<Integer, List<Item>> ahead = new HashMap<>();
        List<Item> pending = new ArrayList<>();
        for (int index = 0; index < other.after.size(); index++) {
            int origin = other.originOf(index);
            if (origin == Pairing.NONE) {
                if (unplaced.remove(other.after.get(index))) {
                    pending.add(other.after.get(index));
                }
            } else if (leader.fateOf(origin) != null) {
                ahead.put(origin, pending);
                pending = new ArrayList<>();
            } else {
                addIfPresent(fates.get(origin), pending);
            }
        }
        List<Item> items = new ArrayList<>();
        for (int index = 0; index < leader.after.size(); index++) {
            int origin = leader.originOf(index);
            items.addAll(ahead.getOrDefault(origin, List.of()));
            addIfPresent(origin == Pairing.NONE ? leader.after.get(index) : fates.get(origin), items);
        }
        items.addAll(pending);
        return items;
    }

    private static void addIfPresent(@Nullable Item item, List<Item> items) {
        if (item != null) {
            items.add(item);
        }
    }

    /** The remedy, if two steps on different features are each sound but wrong together. */
    private static @Nullable String conflict(Step my, Step their, Scenario merged) {
        if (my.isOfLayer() && their.isOfLayer()) {
            return "A scenario has one population layer. Look at theirs before you import yours.";
        }
        if (outdates(my, their, merged) || outdates(their, my, merged)) {
            return "A zone's head count would not agree with the population layer. Make your change again.";
        }
        if (strands(my, their, merged) || strands(their, my, merged)) {
            if (my.result() instanceof Feature.Facility || their.result() instanceof Feature.Facility) {
                return "A facility would be sent to a place that is not there. Check the facilities' destinations.";
            }
            return my.result() instanceof Feature.Sector || their.result() instanceof Feature.Sector
                    ? "A sector would be sent to a place that is not there. Check the sectors' destinations."
                    : "A zone would be sent to a place that is not there. Check the zones' destinations.";
        }
        if (my.result() instanceof Feature.RoadEdit one
                && their.result() instanceof Feature.RoadEdit other
                && (my.from() == null || their.from() == null)
                && one.osmWay() == other.osmWay()
                && one.geometry().intersection(other.geometry()).getLength() > 0) {
            return "It is for the same stretch of road. Open that edit and make your change there.";
        }
        if (my.result() instanceof Feature.Hazard one
                && their.result() instanceof Feature.Hazard other
                && !one.future().equals(other.future())) {
            return null;
        }
        return shareAName(my.result(), their.result()) ? "Choose another name." : null;
    }

    private static boolean outdates(Step layer, Step zone, Scenario merged) {
        return layer.isOfLayer()
                && Optional.ofNullable(zone.result())
                        .flatMap(Zone::of)
                        .filter(counted -> counted.source() == Zone.Source.LAYER
                                && merged.peopleIn(counted.geometry()).orElse(-1) != counted.people())
                        .isPresent();
    }

    private static boolean strands(Step place, Step zone, Scenario merged) {
        return place.from() != null
                && isDestination(place.from().first())
                && zone.result() instanceof Feature.HasDestination sent
                && place.from().first().name().equals(sent.destination())
                && merged.features().stream()
                        .noneMatch(feature ->
                                isDestination(feature) && feature.name().equals(sent.destination()));
    }

    private static boolean shareAName(@Nullable Feature one, @Nullable Feature other) {
        return one != null
                && other != null
                && one.name().equalsIgnoreCase(other.name())
                && (one.getClass() == other.getClass()
                        || (Zone.of(one).isPresent() && Zone.of(other).isPresent())
                        || (isDestination(one) && isDestination(other)));
    }

    private static boolean isDestination(Feature feature) {
        return feature instanceof Feature.Shelter || feature instanceof Feature.Exit;
    }
}
