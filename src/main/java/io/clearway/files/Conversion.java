package io.clearway.files;

import io.clearway.files.address.AddressedShelter;
import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.crs.Crs;
import io.clearway.files.format.Layer;
import io.clearway.files.format.Row;
import io.clearway.files.format.StackedTables;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.Words;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** From a layer's rows to features. A row is left out only with the planner's consent, or with a note. */
final class Conversion {
    private static final int LISTED_FAULTS = 5;
    private static final Geometry NOT_PLACED = new GeometryFactory().createPoint();
    private static final Pattern TOTAL =
            Pattern.compile("(grand|sub)?(totals?|totale|totaal|sum|summe|gesamt|合計|計|総計|итого)");

    private final Layer layer;
    private final Role role;
    private final Interview interview;
    private final @Nullable Envelope area;
    private final Columns columns;
    private final AddressRows byAddress;
    private final List<String> faults = new ArrayList<>();

    /** The rows that each remark is about. */
    private final Map<String, List<Row>> remarks = new LinkedHashMap<>();

    private Map<Row, Geometry> shapes = new LinkedHashMap<>();

    Conversion(Layer layer, Role role, Interview interview, @Nullable Envelope area) {
        this.layer = layer;
        this.role = role;
        this.interview = interview;
        this.area = area;
        columns = new Columns(layer, interview);
        byAddress = new AddressRows(columns, role, area != null);
    }

    /** After {@link #features}, the shelters that are not among them for having only an address. */
    List<AddressedShelter> addressed() {
        return byAddress.shelters();
    }

    List<Feature> features() {
        int name = columns.name(role);
        Positions positions = layer.hasShapes() ? null : byAddress.positionsOrNone();
        int count = columns.count(role);
        List<Row> rows = rowsOfRole();
        Optional<Crs> crs = crs(positions, rows);
        collectShapes(rows, positions, crs.filter(Crs::isProjected).isPresent());
        Optional<String> outside = Optional.empty();
        if (!shapes.isEmpty()) {
            keepSuitable();
            var placement = new Placement(
                    shapes.values(), crs, positions != null && positions.areUnordered(rows), interview, area);
            rework((row, shape) -> inArea(row, mended(row, placement.inDegrees(shape))));
            outside = placement.outside();
        }
        byAddress.rows().forEach(row -> shapes.put(row, NOT_PLACED));
        if (shapes.isEmpty() && faults.isEmpty()) {
            throw new BadInputException(outside.orElse("No row can be used."));
        }
        outside.ifPresent(interview::warn);
        List<Feature> features = role == Role.HAZARD
                ? hazards(name, count)
                : counted(name, count, positions == null ? Optional.empty() : positions.decimalMark(rows));
        columns.noteUse(role);
        remarks.forEach((remark, about) -> interview.note(remark + ": " + Tally.of(about) + "."));
        return features;
    }

    static String name(Row row, int column) {
        String name = row.text(column).replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        Ceiling.NAME.check(name.length());
        return name;
    }

    private List<Feature> hazards(int name, int time) {
        refuseIfNoneLeft();
        var perimeters = new Perimeters(shapes, columns, name, time);
        List<Feature> features = new ArrayList<>();
        rework((row, shape) -> {
            Feature hazard = perimeters.of(row, shape);
            if (hazard == null) {
                remark(row, "Left out for having passed by minute 0");
                return null;
            }
            features.add(hazard);
            return shape;
        });
        if (shapes.isEmpty() && faults.isEmpty()) {
            throw new BadInputException("All of it has passed by minute 0. Choose an earlier minute 0.");
        }
        settleFaults();
        return features;
    }

    private List<Feature> counted(int name, int count, Optional<Character> decimalMark) {
        String heading = count == Columns.NONE ? "" : columns.heading(count);
        if (role == Role.SHELTER) {
            keepBuildings(new Buildings(shapes, name, count));
        }
        var counts = new Counts(List.copyOf(shapes.keySet()), count, heading, decimalMark, interview);
        List<Feature> features = new ArrayList<>();
        var names = new Names(List.of());
        rework((row, shape) -> {
            Double people = people(counts, row);
            if (people == null && count != Columns.NONE) {
                String what = row.text(count).isEmpty() ? "Nothing" : "No usable number";
                remark(row, what + " under " + Words.quote(heading) + ", so " + withoutCount());
            } else if (people != null && role != Role.POPULATION && people != Math.rint(people)) {
                remark(row, "Rounded to whole people");
            } else if (people != null && role == Role.SHELTER && people == 0) {
                remark(row, "The capacity is 0, so nobody will be sent there");
            }
            String given = name(row, name);
            String free = names.free(given.isEmpty() ? unnamed(features.size() + byAddress.count() + 1) : given);
            if (shape.isEmpty()) {
                byAddress.add(row, free, people);
            } else {
                features.add(feature(free, shape, people));
            }
            return shape;
        });
        settleFaults();
        if (count == Columns.NONE) {
            interview.note("No column gives the " + (role == Role.SHELTER ? "capacity" : "head count") + ", so "
                    + withoutCount() + ".");
        }
        return features;
    }

    /** A zone or a shelter is still there when its number cannot be read; a population cell is only its number. */
    private @Nullable Double people(Counts counts, Row row) {
        try {
            return counts.of(row);
        } catch (BadInputException unusable) {
            if (role == Role.POPULATION) {
                throw unusable;
            }
            return null;
        }
    }

    /** A scenario file holds several roles, and names each feature's. */
    private List<Row> rowsOfRole() {
        for (int column : columns.where(each -> Words.key(columns.heading(each)).equals("role"))) {
            if (layer.rows().stream().anyMatch(row -> row.text(column).equalsIgnoreCase(role.word()))) {
                List<Row> kept = new ArrayList<>();
                for (Row row : layer.rows()) {
                    if (row.text(column).isEmpty() || row.text(column).equalsIgnoreCase(role.word())) {
                        kept.add(row);
                    } else {
                        remark(row, "Left out for having another role");
                    }
                }
                return kept;
            }
        }
        return layer.rows();
    }

    private Optional<Crs> crs(@Nullable Positions positions, List<Row> rows) {
        Optional<String> named = interview
                .answer(Topic.CRS)
                .or(() -> positions == null ? Optional.ofNullable(layer.crs()) : positions.crs(rows));
        try {
            return named.map(Crs::named);
        } catch (BadInputException unknown) {
            collectShapes(rows, positions, true);
            Coordinate sample = shapes.values().iterator().next().getCoordinates()[0];
            throw Placement.askForCrs(unknown.problems().get(0), sample, area);
        }
    }

    private void collectShapes(List<Row> rows, @Nullable Positions positions, boolean projected) {
        for (Row row : rows) {
            try {
                if (row.fault() != null) {
                    throw new BadInputException(row.fault());
                }
                if (!layer.hasShapes() && StackedTables.isHeadings(row)) {
                    remark(row, "The headings of another table, whose rows were read too");
                    continue;
                }
                Geometry shape = positions == null ? row.shape() : positions.of(row, projected);
                if (shape != null && !shape.isEmpty()) {
                    shapes.put(row, shape);
                } else if (!layer.hasShapes()
                        && isFootnoteOrTotal(row)
                        && layer.columns().size() > 1) {
                    remark(row, "Left out as a total or a line of text, with no position");
                } else if (!byAddress.take(row)) {
                    throw new BadInputException("It has no position.");
                }
            } catch (BadInputException fault) {
                faults.add(row.place() + ": " + fault.getMessage());
            }
        }
        refuseIfNoneLeft();
    }

    private static boolean isFootnoteOrTotal(Row row) {
        List<String> filled = row.filled();
        return filled.size() == 1
                || filled.stream()
                        .anyMatch(text -> TOTAL.matcher(Words.key(text)).matches());
    }

    private void keepSuitable() {
        Predicate<Geometry> usable =
                shape -> Shapes.suits(shape, role) || (role == Role.SHELTER && Shapes.hasOutline(shape));
        if (shapes.values().stream().noneMatch(usable)) {
            throw new BadInputException("It has no " + role.shapes() + ", which the role " + role.word()
                    + " needs. Choose another role, layer or file.");
        }
        rework((row, shape) -> {
            if (usable.test(shape)) {
                return Shapes.fit(shape, role);
            }
            remark(row, "Left out for not being " + role.shapes());
            return null;
        });
        refuseIfNoneLeft();
    }

    private void keepBuildings(Buildings buildings) {
        rework((row, shape) -> {
            if (shape.getDimension() == 0) {
                return shape;
            }
            if (buildings.isTooLarge(row, shape) || buildings.repeatsAPoint(row, shape)) {
                remark(
                        row,
                        "Left out as an outline that is too large for a building, or lies around a shelter's point");
                return null;
            }
            remark(row, "An outline, so the shelter stands at a point in its middle");
            return shape;
        });
    }

    private Geometry mended(Row row, Geometry shape) {
        Geometry mended = Shapes.mended(shape);
        if (!mended.equalsExact(shape)) {
            remark(row, "Mended, because the outline crossed or touched itself");
        }
        return mended;
    }

    private @Nullable Geometry inArea(Row row, Geometry shape) {
        if (area == null || area.intersects(shape.getEnvelopeInternal())) {
            return shape;
        }
        remark(row, "Left out for lying outside this area");
        return null;
    }

    private Feature feature(String name, Geometry shape, @Nullable Double people) {
        double count = Objects.requireNonNullElse(people, 0.0);
        int whole = (int) Math.round(count);
        if (role == Role.SHELTER) {
            return new Feature.Shelter(name, shape.getInteriorPoint(), people == null ? null : whole);
        }
        return role == Role.ZONE ? new Feature.Zone(name, shape, whole) : new Feature.Population(name, shape, count);
    }

    private String unnamed(int number) {
        return switch (role) {
                    case ZONE -> "Zone ";
                    case SHELTER -> "Shelter ";
                    default -> "Cell ";
                }
                + number;
    }

    private String withoutCount() {
        return switch (role) {
            case ZONE -> "it is 0 until you type one or add a population layer";
            case SHELTER -> "there is no limit";
            default -> "nobody is counted";
        };
    }

    /** The step returns a row's new shape, returns null to drop the row, or throws the row's fault. */
    private void rework(BiFunction<Row, Geometry, @Nullable Geometry> step) {
        Map<Row, Geometry> kept = new LinkedHashMap<>();
        shapes.forEach((row, shape) -> {
            try {
                Geometry next = step.apply(row, shape);
                if (next != null) {
                    kept.put(row, next);
                }
            } catch (BadInputException fault) {
                faults.add(row.place() + ": " + fault.getMessage());
            }
        });
        shapes = kept;
    }

    private void remark(Row row, String remark) {
        remarks.computeIfAbsent(remark, first -> new ArrayList<>()).add(row);
    }

    private void refuseIfNoneLeft() {
        if (shapes.isEmpty() && byAddress.rows().isEmpty()) {
            throw new BadInputException(
                    "No row can be used. Correct the file, or choose other columns." + listedFaults());
        }
    }

    private void settleFaults() {
        refuseIfNoneLeft();
        if (!faults.isEmpty()) {
            String rows = Tally.of(faults.size(), "row");
            interview.choose(
                    Topic.BAD_ROWS,
                    rows + " cannot be used. Correct the file, or go on without." + listedFaults(),
                    List.of(new Choice("skip", "Leave out " + rows + " and keep " + shapes.size())));
            interview.note("Left out as unusable: " + rows + "." + listedFaults());
        }
    }

    private String listedFaults() {
        var text = new StringBuilder();
        faults.stream()
                .limit(LISTED_FAULTS)
                .forEach(fault -> text.append("\n- ").append(fault));
        return text + (faults.size() > LISTED_FAULTS ? "\n- and " + (faults.size() - LISTED_FAULTS) + " more" : "");
    }
}
