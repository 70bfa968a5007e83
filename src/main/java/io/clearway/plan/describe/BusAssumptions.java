package io.clearway.plan.describe;

import static io.clearway.plan.describe.Words.plain;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Transport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the figures of those who need transport rest on. */
final class BusAssumptions {
    private BusAssumptions() {}

    static List<String> of(Scenario scenario) {
        List<String> lines = new ArrayList<>();
        for (Feature.Zone zone : scenario.all(Feature.Zone.class)) {
            if (zone.withoutCar() > 0) {
                lines.add(
                        "In zone '" + zone.name() + "', " + plain(zone.withoutCarPercent())
                                + "% of those who leave have no car, and walk to a pick-up point. The walk is measured in a straight line: check that nothing lies in the way.");
            }
        }
        int atFacilities = scenario.peopleAtFacilities();
        if (atFacilities > 0) {
            lines.add(
                    "Facilities hold " + Words.format("%,d", atFacilities) + (atFacilities == 1 ? " person" : " people")
                            + ", on top of the zones' head counts. All of them must be fetched.");
        }
        if (lines.isEmpty()) {
            return lines;
        }
        Transport transport = scenario.settings().transport();
        for (Transport.Kind kind : Transport.Kind.values()) {
            Transport.Fleet fleet = transport.fleet(kind);
            if (fleet.count() > 0) {
                lines.add(Words.format(
                        "Each %s (the fleet has %,d) takes %,d, and needs %s min to load a rider.",
                        kind.label().toLowerCase(Locale.ROOT),
                        fleet.count(),
                        fleet.seats(),
                        plain(fleet.loadMinutes())));
            }
        }
        lines.add(
                transport.hasVehicles()
                        ? "The fleet sets off at minute " + plain(transport.readyMinutes()) + " from "
                                + (scenario.all(Feature.Depot.class).isEmpty()
                                        ? "the nearest destination, as there is no depot"
                                        : "its depots")
                                + ", and unloads in " + plain(transport.unloadMinutes())
                                + " min. Every vehicle has a driver and fuel to the end. Its times are those of the forecast's middle run, with no allowance for a slow one."
                        : "There is no fleet, so all who need transport are left behind.");
        return lines;
    }
}
