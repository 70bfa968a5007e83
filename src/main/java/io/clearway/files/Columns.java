package io.clearway.files;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.files.columns.Angle;
import io.clearway.files.columns.AxisColumns;
import io.clearway.files.columns.Column;
import io.clearway.files.columns.CountColumn;
import io.clearway.files.columns.NameColumn;
import io.clearway.files.format.Headings;
import io.clearway.files.format.Layer;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column holds what: the planner's answer, else the one whose heading and values fit, else a question. */
final class Columns {
    static final int NONE = -1;

    /** How many of the likeliest columns are offered before "No column". */
    private static final int LIKELIEST = 5;

    private static final List<Topic> OF_POSITION = List.of(
            Topic.GEOMETRY,
            Topic.Y,
            Topic.Y_MINUTES,
            Topic.Y_SECONDS,
            Topic.Y_HEMISPHERE,
            Topic.X,
            Topic.X_MINUTES,
            Topic.X_SECONDS,
            Topic.X_HEMISPHERE);

    private final Layer layer;
    private final Interview interview;
    private final List<Column> all;
    private final AxisColumns axes;

    Columns(Layer layer, Interview interview) {
        this.layer = layer;
        this.interview = interview;
        all = Column.of(layer);
        axes = new AxisColumns(all);
    }

    Layer layer() {
        return layer;
    }

    Interview interview() {
        return interview;
    }

    /** The rows of a hazard may share a name, and those of a scenario file have theirs under "name" or have none. */
    int name(Role role) {
        boolean byHeading = role == Role.HAZARD
                || all.stream()
                        .anyMatch(column -> column.heading().equals("role")
                                && column.values().contains(role.word()));
        List<Column> texts = all.stream()
                .filter(column -> !holdsPositions(column)
                        && !column.mostly(
                                text -> text.contains("'") && Angle.parse(text).isPresent())
                        && !Headings.means(column.heading(), role.count()))
                .toList();
        return settle(
                Topic.NAME,
                answered(Topic.NAME)
                        .orElseGet(() -> index(
                                byHeading ? NameColumn.byHeading(texts) : NameColumn.among(texts, role == Role.ZONE))));
    }

    /** A heading that only resembles a count, such as "pop_density", is never taken unasked. */
    int count(Role role) {
        Topic topic = role.count();
        boolean optional = role == Role.ZONE || role == Role.SHELTER;
        Optional<Integer> answered = answered(topic).filter(column -> column != NONE || optional);
        if (answered.isPresent()) {
            return settle(topic, answered.get());
        }
        if (role == Role.HAZARD) {
            return time();
        }
        List<String> taken = OF_POSITION.stream().map(this::settled).toList();
        CountColumn found = CountColumn.among(
                all.stream().filter(column -> !taken.contains(column.heading())).toList(), topic);
        if (found.sure().size() == 1) {
            return settle(topic, found.sure().get(0).index());
        }
        // A zone's people can come from a population layer, but a shelter without its capacity takes everyone.
        boolean nothingLikely = found.sure().isEmpty()
                && found.doubtful().isEmpty()
                && (role == Role.ZONE || found.numeric().isEmpty());
        if (optional && nothingLikely) {
            if (!found.numeric().isEmpty()) {
                interview.note(found.numeric().stream()
                        .limit(LIKELIEST)
                        .map(column -> Words.quote(column.heading()))
                        .collect(Collectors.joining(", ", "If a column counts people, such as ", ", choose it.")));
            }
            return settle(topic, NONE);
        }
        List<Choice> choices = choices(found.likeliestFirst(), List.of());
        if (optional) {
            choices.add(Math.min(found.likeliestFirst().size(), LIKELIEST), new Choice("", "No column"));
        }
        throw new Unanswered(topic, "Which column holds " + meaning(topic) + "?", choices);
    }

    private int time() {
        if (all.isEmpty()) {
            throw new BadInputException("It has no column of times. Add one in a GIS, or draw the hazard on the map.");
        }
        List<Column> sure = all.stream()
                .filter(column -> Headings.means(column.heading(), Topic.TIME))
                .toList();
        if (sure.size() != 1) {
            List<Column> alike = all.stream()
                    .filter(column -> Headings.resembles(column.heading(), Topic.TIME))
                    .toList();
            throw new Unanswered(Topic.TIME, "Which column holds " + meaning(Topic.TIME) + "?", choices(sure, alike));
        }
        return settle(Topic.TIME, sure.get(0).index());
    }

    /** Only a scenario file's own heading is taken unasked: the "end" of a perimeter is often just the next one's time. */
    int until() {
        return settle(
                Topic.UNTIL,
                answered(Topic.UNTIL).orElseGet(() -> layer.columns().indexOf("untilMinute")));
    }

    /** NONE where two columns give the position. */
    int geometry() {
        boolean inTwo =
                answered(Topic.X).orElse(NONE) != NONE || answered(Topic.Y).orElse(NONE) != NONE;
        return settle(Topic.GEOMETRY, answered(Topic.GEOMETRY).orElseGet(() -> {
            if (inTwo) {
                return NONE;
            }
            List<Column> shapes = all.stream().filter(Columns::holdsPositions).toList();
            return index(shapes.stream()
                    .filter(column -> Words.key(column.example()).contains("polygon"))
                    .findFirst()
                    .or(() -> axes.fitBoth()
                            ? Optional.empty()
                            : shapes.stream().min(Comparator.comparing(column -> Positions.isPair(column.example())))));
        }));
    }

    boolean mayHoldCoordinates() {
        return !axes.possible().isEmpty()
                || !axes.fitting(Topic.X).isEmpty()
                || !axes.fitting(Topic.Y).isEmpty();
    }

    int coordinate(Topic axis) {
        List<Column> fitting = answered(axis)
                .filter(column -> column != NONE)
                .map(column -> List.of(all.get(column)))
                .orElseGet(() -> axes.fitting(axis));
        if (fitting.size() != 1) {
            List<Column> possible = axes.possible();
            throw new Unanswered(
                    axis,
                    "Which column holds " + meaning(axis) + "?"
                            + (fitting.isEmpty() && possible.isEmpty()
                                    ? " Each row needs coordinates; an address is not enough."
                                    : ""),
                    choices(fitting, possible));
        }
        return settle(axis, fitting.get(0).index());
    }

    int minutes(Topic axis, int degrees) {
        Topic topic = axis == Topic.X ? Topic.X_MINUTES : Topic.Y_MINUTES;
        int minutes = part(topic, axes.minutes(all.get(degrees), axis));
        if (minutes == NONE && all.get(degrees).rows() > 1 && AxisColumns.holdsWholeDegrees(all.get(degrees))) {
            interview.note(
                    "The column " + Words.quote(heading(degrees))
                            + " has only whole degrees, which lie up to 111 km apart. If another column has the minutes, choose it.");
            return settle(topic, NONE);
        }
        return minutes;
    }

    int seconds(Topic axis, int minutes) {
        return part(
                axis == Topic.X ? Topic.X_SECONDS : Topic.Y_SECONDS,
                minutes == NONE ? Optional.empty() : axes.seconds(all.get(minutes), axis));
    }

    int hemisphere(Topic axis, int first, int last) {
        return part(
                axis == Topic.X ? Topic.X_HEMISPHERE : Topic.Y_HEMISPHERE,
                axes.hemisphere(all.get(first), all.get(last), axis));
    }

    /** Tells the planner which columns were used. */
    void noteUse(Role role) {
        String used = Stream.concat(
                        Stream.of(Topic.NAME, role.count(), Topic.UNTIL, Topic.ADDRESS), OF_POSITION.stream())
                .filter(topic -> topic != Topic.TIME && !settled(topic).isEmpty())
                .map(topic -> "the column " + Words.quote(settled(topic)) + " for " + use(topic))
                .collect(Collectors.joining(", "))
                .replace(", the column \"", ", \"");
        if (!used.isEmpty()) {
            interview.note("Used " + used + ".");
        }
        if (settled(Topic.NAME).isEmpty() && !all.isEmpty() && (role == Role.ZONE || role == Role.SHELTER)) {
            interview.note("No column gives the names, so the " + role.contents() + " are numbered.");
        }
    }

    String heading(int column) {
        return layer.columns().get(column);
    }

    List<Integer> where(IntPredicate test) {
        return IntStream.range(0, layer.columns().size()).filter(test).boxed().toList();
    }

    private Optional<Integer> answered(Topic topic) {
        return interview.answer(topic).map(wanted -> {
            if (wanted.isEmpty()) {
                return NONE;
            }
            List<Integer> found = layer.columns().contains(wanted)
                    ? List.of(layer.columns().indexOf(wanted))
                    : where(column -> Words.key(heading(column)).equals(Words.key(wanted)));
            if (found.isEmpty()) {
                // Of a heading in two rows, the upper is enough: P1_001N for "P1_001N Total".
                found = where(column -> heading(column).startsWith(wanted + " ")
                        && !heading(column).endsWith(")"));
            }
            if (found.size() != 1) {
                throw new Unanswered(
                        topic,
                        "It has no column " + Words.quote(wanted) + ". Which column holds " + meaning(topic) + "?",
                        choices(List.of(), List.of()));
            }
            return found.get(0);
        });
    }

    private int settle(Topic topic, int column) {
        interview.settle(topic, column == NONE ? "" : heading(column));
        return column;
    }

    private String settled(Topic topic) {
        return interview.settled().getOrDefault(topic, "");
    }

    /** Most tables have no such column, and then the planner is not shown the choice. */
    private int part(Topic topic, Optional<Column> found) {
        return answered(topic)
                .or(() -> found.map(Column::index))
                .map(column -> settle(topic, column))
                .orElse(NONE);
    }

    private static int index(Optional<Column> column) {
        return column.map(Column::index).orElse(NONE);
    }

    private static boolean holdsPositions(Column column) {
        return Positions.isWkt(column.example())
                || column.mostly(text -> Positions.isWkt(text)
                        || Positions.isPair(text)
                        || !Positions.letteredPair(text).isEmpty());
    }

    /** Every column: the likeliest first, and the empty ones last. */
    private List<Choice> choices(List<Column> likely, List<Column> possible) {
        return Stream.of(likely, possible, all)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(column -> column.values().isEmpty()))
                .map(column -> new Choice(
                        column.heading(),
                        column.heading()
                                + (column.values().isEmpty()
                                        ? ", empty"
                                        : ", such as " + Words.quote(column.example()))))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String use(Topic topic) {
        return switch (topic) {
            case X -> "longitude or X";
            case Y -> "latitude or Y";
            case X_MINUTES, Y_MINUTES -> "its minutes";
            case X_SECONDS, Y_SECONDS -> "its seconds";
            case X_HEMISPHERE, Y_HEMISPHERE -> "its hemisphere";
            default -> meaning(topic);
        };
    }

    private static String meaning(Topic topic) {
        return switch (topic) {
            case PEOPLE -> "the number of people";
            case CAPACITY -> "the capacity in people";
            case TIME -> "the time at which the hazard arrives";
            case UNTIL -> "the time at which the hazard has passed";
            case X -> "the longitude, or X";
            case Y -> "the latitude, or Y";
            case GEOMETRY -> "the shapes";
            case ADDRESS -> "the addresses";
            case X_MINUTES, Y_MINUTES -> "the minutes";
            case X_SECONDS, Y_SECONDS -> "the seconds";
            case X_HEMISPHERE, Y_HEMISPHERE -> "the hemisphere";
            default -> "the names";
        };
    }
}
