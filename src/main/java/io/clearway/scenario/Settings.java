package io.clearway.scenario;

import io.clearway.roads.RoadClass;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's assumptions.
 *
 * @param reversedLaneFactor what a reversed lane carries, as a share of a normal one
 * @param laneCapacity vehicles per hour in a normal lane, for the classes that differ from the default
 * @param reversibleFrom the least important class of road that may be reversed
 * @param setUpMinutes how long after the start the reversed lanes open
 * @param shelterVehiclesPerHour how fast one shelter takes vehicles in; null means as fast as they come
 * @param junctionCapacity vehicles per hour in the lanes that take turns at a junction, one from each road; null means
 *     that junctions hold nobody up
 */
public record Settings(
        double peoplePerVehicle,
        Departures departures,
        double reversedLaneFactor,
        Map<RoadClass, Double> laneCapacity,
        RoadClass reversibleFrom,
        double setUpMinutes,
        @Nullable Double shelterVehiclesPerHour,
        @Nullable Double deadlineMinutes,
        @Nullable Integer maxCorridors,
        Weather weather,
        Units units,
        Printing printing,
        @Nullable Double junctionCapacity,
        Driving driving,
        Directing directing,
        HazardTiming hazardTiming,
        Transport transport,
        OtherTraffic otherTraffic) {

    public static final Settings DEFAULTS =
            new Settings(2.1, Departures.RESIDENTS, 0.7, Map.of(), RoadClass.TERTIARY, 0, null, null, null);

    public Settings {
        laneCapacity = Map.copyOf(laneCapacity);
    }

    /** In clear weather and metric units. */
    public Settings(
            double peoplePerVehicle,
            Departures departures,
            double reversedLaneFactor,
            Map<RoadClass, Double> laneCapacity,
            RoadClass reversibleFrom,
            double setUpMinutes,
            @Nullable Double shelterVehiclesPerHour,
            @Nullable Double deadlineMinutes,
            @Nullable Integer maxCorridors) {
        this(
                peoplePerVehicle,
                departures,
                reversedLaneFactor,
                laneCapacity,
                reversibleFrom,
                setUpMinutes,
                shelterVehiclesPerHour,
                deadlineMinutes,
                maxCorridors,
                Weather.CLEAR,
                Units.METRIC);
    }

    /** Printed by the defaults. */
    public Settings(
            double peoplePerVehicle,
            Departures departures,
            double reversedLaneFactor,
            Map<RoadClass, Double> laneCapacity,
            RoadClass reversibleFrom,
            double setUpMinutes,
            @Nullable Double shelterVehiclesPerHour,
            @Nullable Double deadlineMinutes,
            @Nullable Integer maxCorridors,
            Weather weather,
            Units units) {
        this(
                peoplePerVehicle,
                departures,
                reversedLaneFactor,
                laneCapacity,
                reversibleFrom,
                setUpMinutes,
                shelterVehiclesPerHour,
                deadlineMinutes,
                maxCorridors,
                weather,
                units,
                Printing.DEFAULTS);
    }

    /** With the junction capacity that is {@link #usualJunctionCapacity usual} for these lane capacities. */
    public Settings(
            double peoplePerVehicle,
            Departures departures,
            double reversedLaneFactor,
            Map<RoadClass, Double> laneCapacity,
            RoadClass reversibleFrom,
            double setUpMinutes,
            @Nullable Double shelterVehiclesPerHour,
            @Nullable Double deadlineMinutes,
            @Nullable Integer maxCorridors,
            Weather weather,
            Units units,
            Printing printing) {
        this(
                peoplePerVehicle,
                departures,
                reversedLaneFactor,
                laneCapacity,
                reversibleFrom,
                setUpMinutes,
                shelterVehiclesPerHour,
                deadlineMinutes,
                maxCorridors,
                weather,
                units,
                printing,
                usualJunctionCapacity(laneCapacity));
    }

    /** With the usual drivers and safety margin, and no limit on staff, later starts, buses or other traffic. */
    public Settings(
            double peoplePerVehicle,
            Departures departures,
            double reversedLaneFactor,
            Map<RoadClass, Double> laneCapacity,
            RoadClass reversibleFrom,
            double setUpMinutes,
            @Nullable Double shelterVehiclesPerHour,
            @Nullable Double deadlineMinutes,
            @Nullable Integer maxCorridors,
            Weather weather,
            Units units,
            Printing printing,
            @Nullable Double junctionCapacity) {
        this(
                peoplePerVehicle,
                departures,
                reversedLaneFactor,
                laneCapacity,
                reversibleFrom,
                setUpMinutes,
                shelterVehiclesPerHour,
                deadlineMinutes,
                maxCorridors,
                weather,
                units,
                printing,
                junctionCapacity,
                Driving.DEFAULTS,
                Directing.DEFAULTS,
                HazardTiming.DEFAULTS,
                Transport.NONE,
                OtherTraffic.NONE);
    }

    /** A scenario's own lane capacities are used as given, unless it gives a junction capacity too. */
    static @Nullable Double usualJunctionCapacity(Map<RoadClass, Double> laneCapacity) {
        return laneCapacity.isEmpty() ? Double.valueOf(1500) : null;
    }

    public Settings withDepartures(Departures other) {
        return changed(copy -> copy.departures = other);
    }

    public Settings withSetUpMinutes(double other) {
        return changed(copy -> copy.setUpMinutes = other);
    }

    public Settings withWeather(Weather other) {
        return changed(copy -> copy.weather = other);
    }

    public Settings withUnits(Units other) {
        return changed(copy -> copy.units = other);
    }

    public Settings withPrinting(Printing other) {
        return changed(copy -> copy.printing = other);
    }

    public Settings withJunctionCapacity(@Nullable Double other) {
        return changed(copy -> copy.junctionCapacity = other);
    }

    public Settings withDriving(Driving other) {
        return changed(copy -> copy.driving = other);
    }

    public Settings withDirecting(Directing other) {
        return changed(copy -> copy.directing = other);
    }

    public Settings withHazardTiming(HazardTiming other) {
        return changed(copy -> copy.hazardTiming = other);
    }

    public Settings withTransport(Transport other) {
        return changed(copy -> copy.transport = other);
    }

    public Settings withOtherTraffic(OtherTraffic other) {
        return changed(copy -> copy.otherTraffic = other);
    }

    /** With the other's units and paper: the settings that do not change a plan. */
    public Settings shownLike(Settings other) {
        return withUnits(other.units).withPrinting(new Printing(other.printing.paper(), printing.crews()));
    }

    private Settings changed(Consumer<Copy> change) {
        var copy = new Copy();
        change.accept(copy);
        return new Settings(
                peoplePerVehicle,
                copy.departures,
                reversedLaneFactor,
                laneCapacity,
                reversibleFrom,
                copy.setUpMinutes,
                shelterVehiclesPerHour,
                deadlineMinutes,
                maxCorridors,
                copy.weather,
                copy.units,
                copy.printing,
                copy.junctionCapacity,
                copy.driving,
                copy.directing,
                copy.hazardTiming,
                copy.transport,
                copy.otherTraffic);
    }

    /** The members that have a {@code with} method, open to change. */
    private final class Copy {
        Departures departures = departures();
        double setUpMinutes = setUpMinutes();
        Weather weather = weather();
        Units units = units();
        Printing printing = printing();

        @Nullable
        Double junctionCapacity = junctionCapacity();

        Driving driving = driving();
        Directing directing = directing();
        HazardTiming hazardTiming = hazardTiming();
        Transport transport = transport();
        OtherTraffic otherTraffic = otherTraffic();
    }

    /** In clear weather. */
    public double laneVehiclesPerHour(RoadClass roadClass) {
        return laneCapacity.getOrDefault(roadClass, (double) roadClass.laneVehiclesPerHour());
    }
}
