package io.clearway.web.editor;

import io.clearway.report.ClosureTimes;
import io.clearway.report.buses.BusWords;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Reversal;
import io.clearway.scenario.MovingHazard;
import io.clearway.scenario.Units;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.List;

/** What the panel says under a feature's name. */
final class Descriptions {
    private Descriptions() {}

    static String of(Feature feature, Units units) {
        if (feature instanceof Feature.Zone zone) {
            return ofZone(zone);
        }
        if (feature instanceof Feature.InactiveZone inactive) {
            return "Not ordered out · " + ofZone(inactive.zone());
        }
        if (feature instanceof Feature.NewRoad road) {
            return (road.proposal() ? "Proposal · " : "")
                    + (road.lanesBackward() == 0
                            ? Wording.count(road.lanesForward(), "lane") + ", one-way"
                            : road.lanesForward() + " + " + road.lanesBackward() + " lanes")
                    + " · " + units.speed(road.kilometresPerHour());
        }
        if (feature instanceof Feature.Development development) {
            return "Proposal · " + Wording.people(development.people());
        }
        if (feature instanceof Feature.RoadEdit edit) {
            return ofRoadEdit(edit, units);
        }
        if (feature instanceof Feature.Shelter shelter) {
            return (shelter.capacity() == null ? "No limit" : Wording.count(shelter.capacity(), "place"))
                    + (shelter.streetOnlyAddress() == null
                            ? ""
                            : " · placed only by its street: drag it to " + shelter.streetOnlyAddress());
        }
        if (feature instanceof Feature.Facility facility) {
            return ofFacility(facility);
        }
        if (feature instanceof Feature.Depot depot) {
            return Wording.count(depot.vehicles(), "vehicle");
        }
        if (feature instanceof Feature.Closure closure) {
            String times = ClosureTimes.of(closure.fromMinute(), closure.untilMinute());
            return Character.toUpperCase(times.charAt(0)) + times.substring(1);
        }
        if (feature instanceof Feature.Sector sector) {
            return ofSector(sector);
        }
        if (feature instanceof Feature.Post post) {
            return ofRule(post.rule());
        }
        if (feature instanceof Feature.Route route) {
            return "Followed " + Wording.heading(route.geometry(), true) + " to its end";
        }
        return feature instanceof Reversal reversal ? ofRule(reversal.rule()) : "";
    }

    static String of(MovingHazard hazard) {
        List<String> facts = new ArrayList<>();
        facts.add(hazard.future().isEmpty() ? "Planned against" : "Future “" + hazard.future() + "”");
        if (hazard.isSketch()) {
            facts.add("a sketch, and no fire model");
        }
        if (hazard.areas().size() == 1) {
            facts.add(ofTimes(hazard.areas().get(0)));
        } else {
            facts.add(Wording.count(hazard.areas().size(), "area") + ", reached after "
                    + unbroken(hazard.firstMinute())
                    + (hazard.lastMinute() > hazard.firstMinute() ? " to " + unbroken(hazard.lastMinute()) : ""));
        }
        if (hazard.sparesBridges()) {
            facts.add("bridges stand above it");
        }
        return String.join(" · ", facts);
    }

    static String ofTimes(Feature.Hazard area) {
        return "arrives after " + unbroken(area.fromMinute())
                + (area.untilMinute() == null ? "" : ", has passed after " + unbroken(area.untilMinute()));
    }

    /** A duration that stays on one line. */
    private static String unbroken(double minutes) {
        return Wording.duration(minutes).replace(' ', '\u00a0');
    }

    static String ofLayer(List<? extends Feature> cells) {
        double people = cells.stream()
                .mapToDouble(cell -> ((Feature.Population) cell).people())
                .sum();
        return Wording.count(people) + " people in " + Wording.count(cells.size(), "place");
    }

    static String ofRule(Reversal.Rule rule) {
        return switch (rule) {
            case FORCE -> "Always reverse";
            case ALLOW -> "Reverse if it helps, even on a minor road";
            case FORBID -> "Never reverse";
        };
    }

    static String ofRule(Feature.Post.Rule rule) {
        return rule == Feature.Post.Rule.PIN ? "Always has a crew" : "Never has a crew";
    }

    private static String ofFacility(Feature.Facility facility) {
        return (facility.people() == 0
                        ? "Nobody entered yet"
                        : BusWords.riders(facility.walking(), facility.wheelchair(), facility.bedridden()))
                + (facility.destination() == null ? "" : " · to " + facility.destination());
    }

    private static String ofSector(Feature.Sector sector) {
        Double start = sector.startMinute();
        return (start == null || start == 0 ? "Leaves with its zone" : "Leaves after " + Wording.duration(start))
                + (sector.destination() == null ? "" : " · to " + sector.destination());
    }

    private static String ofZone(Feature.Zone zone) {
        List<String> facts = new ArrayList<>(List.of(Wording.headCount(zone)));
        if (zone.source() == Feature.Zone.Source.LAYER) {
            facts.add("from the population layer");
        }
        if (zone.leavingPercent() != 100) {
            facts.add(Wording.plain(zone.leavingPercent()) + "% leave");
        }
        if (zone.withoutCarPercent() > 0) {
            facts.add(Wording.count(zone.withoutCar()) + " without a car");
        }
        if (zone.startMinute() > 0) {
            facts.add("after " + Wording.duration(zone.startMinute()));
        }
        if (zone.destination() != null) {
            facts.add("to " + zone.destination());
        }
        return String.join(" · ", facts);
    }

    private static String ofRoadEdit(Feature.RoadEdit edit, Units units) {
        List<String> facts = new ArrayList<>();
        if (edit.proposal()) {
            facts.add("Proposal");
        }
        if (edit.confirmsOpen()) {
            facts.add(edit.proposal() ? "opened" : "Confirmed open");
        }
        if (edit.closedFromMinute() != null) {
            facts.add("Closed " + ClosureTimes.of(edit.closedFromMinute(), edit.closedUntilMinute()));
        }
        if (edit.lanesForward() != null) {
            facts.add(Wording.count(edit.lanesForward(), "lane") + " " + Wording.heading(edit.geometry(), true));
        }
        if (edit.lanesBackward() != null) {
            facts.add(Wording.count(edit.lanesBackward(), "lane") + " " + Wording.heading(edit.geometry(), false));
        }
        if (edit.kilometresPerHour() != null) {
            facts.add(units.speed(edit.kilometresPerHour()));
        }
        if (edit.laneVehiclesPerHour() != null) {
            facts.add(Wording.count(edit.laneVehiclesPerHour()) + " vehicles/h a lane");
        }
        return String.join(" · ", facts);
    }
}
