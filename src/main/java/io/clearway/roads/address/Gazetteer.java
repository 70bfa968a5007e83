package io.clearway.roads.address;

import io.clearway.input.SearchKey;
import io.clearway.input.StreetWords;
import io.clearway.input.Words;
import io.clearway.roads.MapFeature;
import io.clearway.roads.RoadClass;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.Segment;
import io.clearway.roads.Site;
import io.clearway.roads.address.Match.Grade;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;

/** An area's named streets and buildings, and which of them an address may mean. */
public final class Gazetteer {
    private static final int MOST_MATCHES = 12;

    /** No address is longer. The rest is a remark, and would only slow the search. */
    private static final int MOST_CHARACTERS = 200;

    /** A school's grounds can put its middle this far from the street of its address. */
    private static final double BESIDE_METRES = 250;

    /** A shorter name is too easily another with one letter changed. */
    private static final int SHORTEST_MISSPELT = 5;

    /** {@code key} is the words joined, and {@code plain} the name as a search finds it. */
    private record Name(String text, List<String> words, String key, String core, String plain) {
        static Name of(String text) {
            List<String> words = StreetWords.of(text);
            return new Name(text, words, String.join("", words), StreetWords.core(words), SearchKey.of(text));
        }

        boolean isInSearchFor(Name typed) {
            return plain.contains(typed.plain) || (!typed.key.isEmpty() && key.contains(typed.key));
        }
    }

    private record Building(Name name, Location location) {}

    private final Locations locations;
    private final List<List<String>> towns;
    private final Map<String, List<LineString>> pieces = new TreeMap<>();
    private final Map<String, List<Location>> streetsByName = new HashMap<>();
    private final List<Name> streets;
    private final Map<String, List<Name>> byKey = new HashMap<>();
    private final List<Building> buildings;

    public Gazetteer(RoadNetwork roads, List<Site> sites, List<MapFeature> scenery) {
        locations = new Locations(scenery);
        towns = locations
                .townNames()
                .map(Gazetteer::wordsOfTown)
                .filter(words -> !words.isEmpty())
                .toList();
        for (Segment road : roads.segments()) {
            if (road.roadClass() != RoadClass.MOTORWAY && !road.access().isShut()) {
                Stream.of(road.name(), road.ref())
                        .filter(name -> !name.isBlank())
                        .distinct()
                        .forEach(name -> pieces.computeIfAbsent(name, first -> new ArrayList<>())
                                .add(road.line()));
            }
        }
        streets = pieces.keySet().stream().map(Name::of).toList();
        streets.forEach(name ->
                byKey.computeIfAbsent(name.key(), first -> new ArrayList<>()).add(name));
        buildings = sites.stream()
                .filter(site -> !site.name().isBlank())
                .map(site -> new Building(
                        Name.of(site.name()), locations.building(site.name(), site.longitude(), site.latitude())))
                .toList();
    }

    /** The best first; among equals, those near a town that the address names. */
    public List<Match> matches(String buildingName, String wholeAddress) {
        String address = wholeAddress.substring(0, Math.min(MOST_CHARACTERS, wholeAddress.length()));
        List<List<String>> parts = Stream.of(address.split("[,;()\\n]", -1))
                .map(StreetWords::of)
                .filter(words -> !words.isEmpty())
                .toList();
        List<Match> found = new ArrayList<>();
        IntStream.range(0, parts.size()).forEach(part -> addStreetsIn(parts, part, found));
        if (found.stream().allMatch(match -> match.grade() == Grade.SIMILAR_STREET)) {
            parts.forEach(part -> addSimilarStreets(part, found));
        }
        found.addAll(buildingsOf(Name.of(buildingName), parts, found));
        List<String> words = StreetWords.of(address);
        Set<Location> seen = new HashSet<>();
        return found.stream()
                .sorted(Comparator.comparing(Match::grade)
                        .thenComparing(match -> Collections.indexOfSubList(
                                        words, wordsOfTown(match.location().near()))
                                < 0))
                .filter(match -> seen.add(match.location()))
                .limit(MOST_MATCHES)
                .toList();
    }

    /** The streets and buildings whose names hold the text, the shortest names first. */
    public List<Match> search(String typed) {
        Name wanted = Name.of(typed);
        return Stream.concat(
                        buildings.stream()
                                .filter(building -> building.name().isInSearchFor(wanted))
                                .map(Building::location),
                        streets.stream()
                                .filter(name -> name.isInSearchFor(wanted))
                                .sorted(Comparator.comparingInt(
                                        name -> name.key().length()))
                                .limit(MOST_MATCHES)
                                .flatMap(name -> locate(name).stream()))
                .sorted(Comparator.comparingInt(location -> location.name().length()))
                .map(location -> new Match(location, Grade.SEARCHED))
                .toList();
    }

    /** Every run of the part's words that is a street's name, the longest first. */
    private void addStreetsIn(List<List<String>> parts, int index, List<Match> found) {
        List<String> part = parts.get(index);
        // Later parts name the town too, and a street may be called after one.
        boolean namesAStreet = index == 0 || part.stream().anyMatch(StreetWords::isType);
        boolean exactFound = false;
        for (int length = part.size(); length > 0 && !exactFound; length--) {
            for (int from = 0; from + length <= part.size(); from++) {
                List<String> run = part.subList(from, from + length);
                if (run.stream().allMatch(StreetWords::isHouseNumber)) {
                    continue;
                }
                for (Name name : byKey.getOrDefault(String.join("", run), List.of())) {
                    boolean exact = namesAStreet && isWholeName(part, from, from + length);
                    exactFound |= exact;
                    List<String> rest = Stream.concat(
                                    part.stream().skip(from + length),
                                    parts.stream().skip(index + 1).flatMap(List::stream))
                            .toList();
                    add(name, exact ? gradeByTown(rest) : Grade.SIMILAR_STREET, found);
                }
            }
        }
    }

    private Grade gradeByTown(List<String> afterStreet) {
        return StreetWords.core(afterStreet).isEmpty()
                        || towns.stream().anyMatch(town -> Collections.indexOfSubList(afterStreet, town) >= 0)
                ? Grade.STREET
                : Grade.STREET_IN_UNKNOWN_TOWN;
    }

    /** A map may add a remark in brackets, which no address has. */
    private static List<String> wordsOfTown(String name) {
        return StreetWords.of(name.replaceFirst("\\(.*", ""));
    }

    /** Whether no word beside the run could belong to the name, as "Old" or "East" would beside "Mill Road". */
    private static boolean isWholeName(List<String> part, int from, int to) {
        return part.subList(0, from).stream().allMatch(StreetWords::isHouseNumber)
                && (to == part.size() || StreetWords.isHouseNumber(part.get(to)));
    }

    private void addSimilarStreets(List<String> part, List<Match> found) {
        String core = StreetWords.core(part);
        if (core.isEmpty()) {
            return;
        }
        // Chinese and Japanese addresses have no spaces to find a name by.
        boolean unspaced = core.codePoints().anyMatch(Character::isIdeographic);
        boolean mayBeMisspelt =
                core.length() >= SHORTEST_MISSPELT && core.chars().noneMatch(Character::isDigit);
        int edits = core.length() < 2 * SHORTEST_MISSPELT ? 1 : 2;
        streets.stream()
                .filter(name -> name.core().equals(core)
                        || (unspaced && name.core().length() > 1 && core.contains(name.core()))
                        || (mayBeMisspelt
                                && Math.abs(name.core().length() - core.length()) <= edits
                                && Words.isClose(name.core(), core, edits)))
                .sorted(Comparator.comparingLong(
                        name -> -name.words().stream().filter(part::contains).count()))
                .limit(MOST_MATCHES)
                .forEach(name -> add(name, Grade.SIMILAR_STREET, found));
    }

    private List<Match> buildingsOf(Name shelter, List<List<String>> parts, List<Match> streetMatches) {
        List<Match> found = new ArrayList<>();
        for (Building building : buildings) {
            List<String> words = building.name().words();
            boolean same = !words.isEmpty() && (building.name().key().equals(shelter.key()) || parts.contains(words));
            boolean alike = Math.min(words.size(), shelter.words().size()) > 1
                    && (words.containsAll(shelter.words()) || shelter.words().containsAll(words));
            if (same || alike) {
                boolean onStreet = streetMatches.stream()
                        .anyMatch(street -> street.grade() != Grade.SIMILAR_STREET
                                && Locations.metresBetween(street.location(), building.location()) <= BESIDE_METRES);
                found.add(new Match(building.location(), onStreet ? Grade.BUILDING_ON_STREET : Grade.BUILDING_BY_NAME));
            }
        }
        return found;
    }

    private void add(Name name, Grade grade, List<Match> found) {
        locate(name).forEach(street -> found.add(new Match(street, grade)));
    }

    private List<Location> locate(Name name) {
        return streetsByName.computeIfAbsent(
                name.text(), text -> locations.streets(text, pieces.getOrDefault(text, List.of())));
    }
}
