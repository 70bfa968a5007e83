package io.clearway.jobs.batch;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Weather;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a batch asks: every selection of zones, in every weather, with every departure curve. */
public record Matrix(List<Zones> zones, List<Weather> weathers, List<Curve> curves) {
    public static final int MOST_CELLS = 200;

    /** Zones that evacuate together, by their names. */
    public record Zones(String label, List<String> names) {
        public Zones {
            names = names.stream().distinct().toList();
        }

        public static Zones of(List<String> names) {
            return new Zones(names.stream().distinct().collect(Collectors.joining(" + ")), names);
        }

        public static Zones all(Scenario scenario) {
            return new Zones(
                    "All zones",
                    scenario.all(Feature.Zone.class).stream().map(Feature::name).toList());
        }

        public static List<Zones> eachAlone(Scenario scenario) {
            return all(scenario).names().stream().map(name -> of(List.of(name))).toList();
        }
    }

    /** Null departures keep the curves that the scenario and its zones have. */
    public record Curve(String label, @Nullable Departures departures) {
        public static final Curve AS_SET = new Curve("As in the scenario", null);
        public static final Curve RESIDENTS = new Curve("Residents", Departures.RESIDENTS);
        public static final Curve WORKERS = new Curve("Workers and visitors", Departures.WORKERS);
        public static final Curve IMMEDIATE = new Curve("Everyone at once", Departures.IMMEDIATE);
        public static final List<Curve> USUAL = List.of(AS_SET, RESIDENTS, WORKERS, IMMEDIATE);
    }

    public Matrix {
        zones = zones.stream().distinct().toList();
        weathers = weathers.stream().distinct().toList();
        curves = curves.stream().distinct().toList();
    }

    public long size() {
        return (long) zones.size() * weathers.size() * curves.size();
    }

    /** Row by row as the table prints them: by zones, then by curve, then by weather. */
    public List<Variant> variants() {
        return zones.stream()
                .flatMap(selection -> curves.stream()
                        .flatMap(curve -> weathers.stream().map(weather -> new Variant(selection, weather, curve))))
                .toList();
    }

    /** Throws {@link BadInputException} with all that keeps it from being run on the scenario. */
    public void check(Scenario scenario) {
        if (size() == 0) {
            throw new BadInputException("Choose at least one selection of zones, one weather and one departure curve.");
        }
        if (size() > MOST_CELLS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "That makes %,d plans, and a batch may have %d. Choose fewer, and run the rest as another batch.",
                    size(),
                    MOST_CELLS));
        }
        List<String> problems = new ArrayList<>();
        List<String> known = Zones.all(scenario).names();
        for (Zones selection : zones) {
            if (selection.names().isEmpty()) {
                problems.add("A selection has no zones. Put one into it, drawing a zone first if there is none.");
            }
            selection.names().stream()
                    .filter(name -> !known.contains(name))
                    .forEach(name -> problems.add(
                            "The scenario has no zone " + Words.quote(name) + ". " + Words.suggest(name, known)));
        }
        for (Curve curve : curves) {
            Scenario bare = new Variant(zones.get(0), weathers.get(0), curve)
                    .of(new Scenario(scenario.name(), List.of(), scenario.settings()));
            try {
                ScenarioGeoJson.parse(ScenarioGeoJson.write(bare), "The curve " + Words.quote(curve.label()));
            } catch (BadInputException unusable) {
                problems.addAll(unusable.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems.stream().distinct().toList());
        }
    }
}
