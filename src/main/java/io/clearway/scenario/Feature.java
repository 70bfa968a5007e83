package io.clearway.scenario;

import io.clearway.input.BadInputException;
import io.clearway.roads.Basis;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Something that the planner puts on the map. Geometries are in longitude and latitude. */
public sealed interface Feature {
    String name();

    Geometry geometry();

    /** Whether it does not exist on the ground yet. */
    default boolean proposal() {
        return false;
    }

    /** A feature whose people can be sent to a shelter or an exit, by its name. */
    sealed interface HasDestination extends Feature {
        @Nullable
        String destination();

        HasDestination withDestination(@Nullable String place);
    }

    /** An area whose people can be sent to a shelter or an exit. */
    sealed interface Origin extends HasDestination {
        @Override
        Origin withDestination(@Nullable String place);
    }

    /**
     * A danger zone: a polygon or several.
     *
     * @param destination the name of its shelter or exit; null for any safe place
     * @param leavingPercent the share of its people who leave, 0 to 100
     * @param startMinute when its order to leave is given
     * @param departures its own curve; null for the scenario's
     * @param source where its head count came from
     * @param withoutCarPercent the share of those who leave who need a bus
     */
    record Zone(
            String name,
            Geometry geometry,
            int people,
            @Nullable String destination,
            double leavingPercent,
            double startMinute,
            @Nullable Departures departures,
            Source source,
            double withoutCarPercent)
            implements Feature, Origin {

        public enum Source {
            TYPED,
            LAYER,
            ESTIMATE
        }

        public Zone(
                String name,
                Geometry geometry,
                int people,
                @Nullable String destination,
                double leavingPercent,
                double startMinute,
                @Nullable Departures departures) {
            this(name, geometry, people, destination, leavingPercent, startMinute, departures, Source.TYPED);
        }

        public Zone(
                String name,
                Geometry geometry,
                int people,
                @Nullable String destination,
                double leavingPercent,
                double startMinute,
                @Nullable Departures departures,
                Source source) {
            this(name, geometry, people, destination, leavingPercent, startMinute, departures, source, 0);
        }

        public Zone(String name, Geometry geometry, int people) {
            this(name, geometry, people, null, 100, 0, null);
        }

        public Zone withPeople(int count, Source from) {
            return new Zone(
                    name,
                    geometry,
                    count,
                    destination,
                    leavingPercent,
                    startMinute,
                    departures,
                    from,
                    withoutCarPercent);
        }

        @Override
        public Zone withDestination(@Nullable String place) {
            return new Zone(
                    name, geometry, people, place, leavingPercent, startMinute, departures, source, withoutCarPercent);
        }

        public Zone withWithoutCarPercent(double percent) {
            return new Zone(
                    name, geometry, people, destination, leavingPercent, startMinute, departures, source, percent);
        }

        public Zone withStartMinute(double minute) {
            return new Zone(
                    name, geometry, people, destination, leavingPercent, minute, departures, source, withoutCarPercent);
        }

        /** This zone, or else the feature that keeps it in a scenario while it is not ordered out. */
        public Feature orderedOut(boolean ordered) {
            return ordered ? this : new InactiveZone(this);
        }

        /** The zone of a feature, whether it is ordered out or not; empty for any other kind of feature. */
        public static Optional<Zone> of(Feature feature) {
            if (feature instanceof InactiveZone inactive) {
                return Optional.of(inactive.zone());
            }
            return feature instanceof Zone zone ? Optional.of(zone) : Optional.empty();
        }

        /** Changes a feature's zone, and keeps whether it is ordered out. Any other kind of feature stays as it is. */
        public static Feature changed(Feature feature, UnaryOperator<Zone> change) {
            return of(feature)
                    .map(zone -> change.apply(zone).orderedOut(feature instanceof Zone))
                    .orElse(feature);
        }

        public int leaving() {
            return (int) Math.round(people * leavingPercent / 100);
        }

        /** Those of the people who leave who need a bus. */
        public int withoutCar() {
            return (int) Math.round(leaving() * withoutCarPercent / 100);
        }

        /** The others who leave. */
        public int driving() {
            return leaving() - withoutCar();
        }
    }

    /**
     * A zone that is not ordered out, and is kept so that it can be later. It is no {@link Zone}, so a plan is the same
     * with it as without it: its ground is safe, and its people count nowhere.
     */
    record InactiveZone(Zone zone) implements HasDestination {
        @Override
        public String name() {
            return zone.name();
        }

        @Override
        public Geometry geometry() {
            return zone.geometry();
        }

        @Override
        public @Nullable String destination() {
            return zone.destination();
        }

        @Override
        public InactiveZone withDestination(@Nullable String place) {
            return new InactiveZone(zone.withDestination(place));
        }
    }

    /**
     * A shelter for {@code capacity} people; null means no limit.
     *
     * @param streetOnlyAddress its address, while its point is merely somewhere on that street; otherwise null
     */
    record Shelter(
            String name,
            Point geometry,
            @Nullable Integer capacity,
            @Nullable String streetOnlyAddress) implements Feature {
        public Shelter(String name, Point geometry, @Nullable Integer capacity) {
            this(name, geometry, capacity, null);
        }
    }

    /** A place on a road beyond which people are safe. */
    record Exit(String name, Point geometry) implements Feature {}

    /**
     * A place whose people must all be fetched. They count on top of the head count of any zone around it.
     *
     * @param walking those who can board a bus
     * @param destination the name of its shelter or exit; null for the nearest
     */
    record Facility(
            String name,
            Point geometry,
            Facility.Kind kind,
            int walking,
            int wheelchair,
            int bedridden,
            @Nullable String destination)
            implements HasDestination {
        public enum Kind {
            SCHOOL,
            HOSPITAL,
            CARE_HOME,
            OTHER
        }

        @Override
        public Facility withDestination(@Nullable String place) {
            return new Facility(name, geometry, kind, walking, wheelchair, bedridden, place);
        }

        public Facility at(Point place) {
            return new Facility(name, place, kind, walking, wheelchair, bedridden, destination);
        }

        public int people() {
            return walking + wheelchair + bedridden;
        }

        public int ridersOf(Transport.Kind vehicle) {
            return switch (vehicle) {
                case BUS -> walking;
                case WHEELCHAIR_VAN -> wheelchair;
                case AMBULANCE -> bedridden;
            };
        }
    }

    /** Where the fleet starts. It is divided among the depots in proportion to their {@code vehicles}. */
    record Depot(String name, Point geometry, int vehicles) implements Feature {}

    /** Where people without a car wait for a bus. More are added for those who live far from all of these. */
    record Pickup(String name, Point geometry) implements Feature {}

    /** Where emergency vehicles start. */
    record Station(String name, Point geometry) implements Feature {}

    /**
     * Nobody may use the roads that this polygon or line touches, from {@code fromMinute} on.
     *
     * @param untilMinute when they open again; null for never
     */
    record Closure(
            String name,
            Geometry geometry,
            double fromMinute,
            @Nullable Double untilMinute) implements Feature {
        public Closure {
            Limit.reopeningProblem(fromMinute, untilMinute).ifPresent(problem -> {
                throw new BadInputException(problem);
            });
        }

        public Closure(String name, Geometry geometry, double fromMinute) {
            this(name, geometry, fromMinute, null);
        }
    }

    /**
     * Whoever is inside this area from {@code fromMinute} on, at home or on a road, is caught. A hazard that moves is several
     * such areas, which share a name.
     *
     * @param untilMinute when it has passed; null for never
     * @param future empty for the hazard that is planned against. Otherwise the name of another course of events, against
     *     which the orders are only tested
     * @param sparesBridges whether roads that are mapped as bridges stand above it
     * @param sketch whether it was drawn from a direction and a speed, and comes from no model
     */
    record Hazard(
            String name,
            Geometry geometry,
            double fromMinute,
            @Nullable Double untilMinute,
            String future,
            boolean sparesBridges,
            boolean sketch)
            implements Feature {

        public Hazard {
            Limit.passingProblem(fromMinute, untilMinute).ifPresent(problem -> {
                throw new BadInputException(problem);
            });
            future = future.strip();
        }

        public Hazard(String name, Geometry geometry, double fromMinute, @Nullable Double untilMinute) {
            this(name, geometry, fromMinute, untilMinute, "", false, false);
        }

        public Hazard later(double minutes) {
            return new Hazard(
                    name,
                    geometry,
                    fromMinute + minutes,
                    untilMinute == null ? null : untilMinute + minutes,
                    future,
                    sparesBridges,
                    sketch);
        }
    }

    /** The people at a point, or spread evenly over a polygon. */
    record Population(String name, Geometry geometry, double people) implements Feature {
        /** How many of each one's people are in an area. */
        public static double[] peopleOfEach(List<Population> layer, Geometry area) {
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
            return layer.stream()
                    .mapToDouble(cell -> cell.people * cell.shareIn(prepared))
                    .toArray();
        }

        private double shareIn(PreparedGeometry area) {
            if (!area.intersects(geometry)) {
                return 0;
            }
            return geometry.getArea() == 0 || area.contains(geometry)
                    ? 1
                    : OverlayNGRobust.overlay(area.getGeometry(), geometry, OverlayNG.INTERSECTION)
                                    .getArea()
                            / geometry.getArea();
        }
    }

    /**
     * The planner's corrections to the segments of a way that lie along a line. Forward is the line's direction, and
     * null leaves a figure as it is.
     *
     * @param closedUntilMinute when the road that this edit closes opens again; null for never
     * @param open true if the planner has confirmed that the road can be used, which removes its cautions and opens a
     *     shut road to everybody. False is kept as null
     * @param proposal whether the change has yet to be made on the ground
     */
    record RoadEdit(
            String name,
            LineString geometry,
            long osmWay,
            @Nullable Integer lanesForward,
            @Nullable Integer lanesBackward,
            @Nullable Double kilometresPerHour,
            @Nullable Double laneVehiclesPerHour,
            @Nullable Double closedFromMinute,
            @Nullable Double closedUntilMinute,
            @Nullable Boolean open,
            boolean proposal)
            implements Feature {

        /** About 2 m, for coordinates that a GIS has rounded. */
        private static final double NEAR_DEGREES = 2e-5;

        public RoadEdit {
            Limit.reopeningProblem(closedFromMinute, closedUntilMinute).ifPresent(problem -> {
                throw new BadInputException(problem);
            });
            open = Boolean.TRUE.equals(open) ? open : null;
        }

        public RoadEdit(
                String name,
                LineString geometry,
                long osmWay,
                @Nullable Integer lanesForward,
                @Nullable Integer lanesBackward,
                @Nullable Double kilometresPerHour,
                @Nullable Double laneVehiclesPerHour,
                @Nullable Double closedFromMinute) {
            this(
                    name,
                    geometry,
                    osmWay,
                    lanesForward,
                    lanesBackward,
                    kilometresPerHour,
                    laneVehiclesPerHour,
                    closedFromMinute,
                    null,
                    null);
        }

        public RoadEdit(
                String name,
                LineString geometry,
                long osmWay,
                @Nullable Integer lanesForward,
                @Nullable Integer lanesBackward,
                @Nullable Double kilometresPerHour,
                @Nullable Double laneVehiclesPerHour,
                @Nullable Double closedFromMinute,
                @Nullable Double closedUntilMinute,
                @Nullable Boolean open) {
            this(
                    name,
                    geometry,
                    osmWay,
                    lanesForward,
                    lanesBackward,
                    kilometresPerHour,
                    laneVehiclesPerHour,
                    closedFromMinute,
                    closedUntilMinute,
                    open,
                    false);
        }

        /** A proposal to widen a road or to open it. */
        public static RoadEdit proposed(
                String name,
                LineString geometry,
                long osmWay,
                @Nullable Integer lanesForward,
                @Nullable Integer lanesBackward,
                boolean open) {
            return new RoadEdit(
                    name, geometry, osmWay, lanesForward, lanesBackward, null, null, null, null, open, true);
        }

        public RoadEdit withName(String other) {
            return new RoadEdit(
                    other,
                    geometry,
                    osmWay,
                    lanesForward,
                    lanesBackward,
                    kilometresPerHour,
                    laneVehiclesPerHour,
                    closedFromMinute,
                    closedUntilMinute,
                    open,
                    proposal);
        }

        public boolean confirmsOpen() {
            return open != null;
        }

        public boolean covers(Segment segment) {
            if (segment.osmWay() != osmWay) {
                return false;
            }
            Coordinate middle = pointOf(segment, 0.5);
            LengthIndexedLine line = new LengthIndexedLine(geometry);
            double along = line.project(middle);
            return along > 0
                    && along < geometry.getLength()
                    && line.extractPoint(along).distance(middle) < NEAR_DEGREES;
        }

        private static Coordinate pointOf(Segment segment, double share) {
            return new LengthIndexedLine(segment.line())
                    .extractPoint(share * segment.line().getLength());
        }

        Segment applyTo(Segment segment) {
            Lanes lanes = segment.lanes();
            if (lanesForward != null || lanesBackward != null) {
                LengthIndexedLine line = new LengthIndexedLine(geometry);
                boolean sameWay = line.project(pointOf(segment, 0.45)) <= line.project(pointOf(segment, 0.55));
                lanes = new Lanes(
                        Objects.requireNonNullElse(
                                sameWay ? lanesForward : lanesBackward, lanes.forward() + lanes.shared()),
                        Objects.requireNonNullElse(
                                sameWay ? lanesBackward : lanesForward, lanes.backward() + lanes.shared()),
                        0,
                        Basis.EDITED);
            }
            Segment edited = kilometresPerHour == null
                    ? segment.with(lanes, segment.kilometresPerHour(), segment.speedBasis())
                    : segment.with(lanes, kilometresPerHour, Basis.EDITED);
            return confirmsOpen() ? edited.opened() : edited;
        }
    }

    /**
     * A road that the map lacks. It joins other roads at its ends, and passes over those that it crosses.
     *
     * @param lanesForward in the direction of the line
     * @param proposal false for a road that exists
     */
    record NewRoad(
            String name,
            LineString geometry,
            int lanesForward,
            int lanesBackward,
            RoadClass roadClass,
            double kilometresPerHour,
            boolean proposal)
            implements Feature {
        public static final double USUAL_KILOMETRES_PER_HOUR = 50;
        static final String NO_LANE =
                "It has no lane in the direction of its line. Give it one, or draw a one-way road the way that it is driven.";

        public NewRoad {
            if (lanesForward < 1) {
                throw new BadInputException(NO_LANE);
            }
        }
    }

    /**
     * Homes that are not built yet; see {@link Developments}.
     *
     * @param counted whether its zone's head count holds its people already, as it does only while a plan is made
     */
    record Development(String name, Geometry geometry, int people, boolean counted) implements Feature {
        public Development(String name, Geometry geometry, int people) {
            this(name, geometry, people, false);
        }

        @Override
        public boolean proposal() {
            return true;
        }
    }

    /** A gap that crews open in the median of a divided road. */
    record Crossover(String name, Point geometry) implements Feature {}

    /** The planner's word on reversing the roads along a line, which is drawn in the direction of the contraflow. */
    record Reversal(String name, LineString geometry, Reversal.Rule rule) implements Feature {
        public enum Rule {
            FORCE,
            ALLOW,
            FORBID
        }
    }

    /**
     * A part of the zones that the planner gives its own orders.
     *
     * @param destination the name of its shelter or exit; null for that of the zone
     * @param startMinute when it is told to leave, though never before its zone is; null for no time of its own
     */
    record Sector(
            String name,
            Geometry geometry,
            @Nullable String destination,
            @Nullable Double startMinute) implements Origin {
        /** About 2 m, so that a sector drawn along the edge of a zone holds the homes on that edge. */
        private static final double EDGE_DEGREES = 2e-5;

        /** The sector that a place belongs to: the smallest of those that hold it. */
        public static Optional<Sector> holding(List<Sector> sectors, Coordinate place) {
            return sectors.stream()
                    .filter(sector -> sector.geometry.isWithinDistance(
                            sector.geometry.getFactory().createPoint(place), EDGE_DEGREES))
                    .min(Comparator.comparingDouble(sector -> sector.geometry.getArea()));
        }

        @Override
        public Sector withDestination(@Nullable String place) {
            return new Sector(name, geometry, place, startMinute);
        }
    }

    /** The planner's word on a crew at the nearest junction. */
    record Post(String name, Point geometry, Post.Rule rule) implements Feature {
        public enum Rule {
            PIN,
            REMOVE
        }
    }

    /** Whoever is on the road along this line follows it to its end. It is drawn in the direction of driving. */
    record Route(String name, LineString geometry) implements Feature {}
}
