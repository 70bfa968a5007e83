package io.clearway.files;

import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Zone;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdditionTest {
    private static final Scenario EMPTY = new Scenario("Town", List.of(), Settings.DEFAULTS);

    @Test
    void zonesFollowThePopulationLayerUnlessTheirCountWasGiven() {
        String square = "\"POLYGON((11 48, 12 48, 12 49, 11 49, 11 48))\"";
        Scenario zones = add(EMPTY, Role.ZONE, "name,people,wkt\nGiven,7," + square + "\nOpen,," + square, false);

        Scenario first = add(zones, Role.POPULATION, "x,y,pop\n11.5,48.5,30\n12.5,48.5,9", true);
        Scenario second = add(first, Role.POPULATION, "x,y,pop\n11.5,48.5,40", true);

        assertThat(first.all(Zone.class)).extracting(Zone::people).containsExactly(7, 30);
        assertThat(second.all(Zone.class))
                .extracting(Zone::people, Zone::source)
                .containsExactly(tuple(7, Zone.Source.TYPED), tuple(40, Zone.Source.LAYER));
    }

    @Test
    void sheltersKeepDistinctNames() {
        String halls = "name,x,y\nHall,11.5,48.5\nHALL,11.6,48.5";

        Scenario twice = add(add(EMPTY, Role.SHELTER, halls, false), Role.SHELTER, "name,x,y\nhall,11.7,48.5", false);

        assertThat(twice.features()).extracting(Feature::name).containsExactly("Hall", "HALL (2)", "hall (3)");
        assertThat(add(twice, Role.SHELTER, halls, true).features()).hasSize(2);
    }

    private static Scenario add(Scenario scenario, Role role, String file, boolean replacing) {
        return new Addition(role, features(read(file, role)), replacing).applyTo(scenario);
    }
}
