package io.clearway.cli;

import io.clearway.files.PlannerFile;
import io.clearway.files.Reading;
import io.clearway.files.Role;
import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import io.clearway.scenario.HazardTiming;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Settings;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Prints a file of zones, shelters, population or a hazard as GeoJSON in WGS 84.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "GeoJSON, Esri JSON, TopoJSON, JSON records, KML, KMZ, a zipped Shapefile, GeoPackage, CSV, XLSX, XLS or ODS; for population or a hazard also GeoTIFF or an ASCII grid.")
    Path file;

    @Option(
            names = "--role",
            required = true,
            paramLabel = "ROLE",
            description = "zone, shelter, population or hazard.")
    Role role;

    @Option(
            names = "--column",
            paramLabel = "WHAT=HEADING",
            description =
                    "The column for name, people, capacity, time, until, x, y or geometry; or for x-minutes, x-seconds, x-hemisphere and the same of y. An empty heading means none.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--crs", paramLabel = "CODE", description = "The coordinate system, such as EPSG:2263.")
    @Nullable
    String crs;

    @Option(names = "--layer", paramLabel = "NAME", description = "The layer, folder or sheet.")
    @Nullable
    String layer;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(names = "--axes", paramLabel = "ORDER", description = "lon-lat or lat-lon: what the file gives as X and Y.")
    @Nullable
    String axes;

    @Option(
            names = "--figure",
            paramLabel = "WHICH",
            description = "Which number in free text: first, second, sum or none.")
    @Nullable
    String figure;

    @Option(names = "--scale", paramLabel = "PEOPLE", description = "How many people 1 stands for: 1, 1000 or 10000.")
    @Nullable
    String scale;

    @Option(names = "--letter-o", paramLabel = "SIDE", description = "What O means in a longitude: west or east.")
    @Nullable
    String letterO;

    @Option(names = "--mark", paramLabel = "KIND", description = "What the mark in 1,200 is: thousands or decimal.")
    @Nullable
    String mark;

    @Option(names = "--bad-rows", paramLabel = "skip", description = "Leave out the rows that cannot be used.")
    @Nullable
    String badRows;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Of a hazard's times: seconds, minutes, hours or days.")
    @Nullable
    String timeUnit;

    @Option(
            names = "--start-minute",
            paramLabel = "MINUTE",
            description = "Which of the file's minutes is the scenario's minute 0.")
    @Nullable
    String startMinute;

    @Option(
            names = "--minute-zero",
            paramLabel = "TIME",
            description = "The local time of minute 0, such as 2026-08-14T15:30.")
    @Nullable
    String minuteZero;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The local time zone, such as America/Denver or UTC-06:00.")
    @Nullable
    String timeZone;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "What 01/02/2026 is: month-day or day-month.")
    @Nullable
    String dateOrder;

    @Option(names = "--band", paramLabel = "NUMBER", description = "Which of a raster's bands to read.")
    @Nullable
    String band;

    @Option(
            names = "--no-data",
            paramLabel = "VALUES",
            description = "A raster's values that mean never reached or no data, such as 0,-1; or none.")
    @Nullable
    String noData;

    @Option(
            names = "--cell-unit",
            paramLabel = "UNIT",
            description = "Of a population raster: people, per-km2 or per-hectare.")
    @Nullable
    String cellUnit;

    @Option(
            names = "--incomplete",
            paramLabel = "keep",
            description = "Go on with a server's answer that was cut short.")
    @Nullable
    String incomplete;

    @Option(
            names = "--area",
            paramLabel = "WEST,SOUTH,EAST,NORTH",
            description = "Read only what lies in this box, in degrees.")
    @Nullable
    String area;

    @Option(
            names = "--future",
            paramLabel = "NAME",
            description = "Only test the orders against the hazard, under this name.")
    @Nullable
    String future;

    @Option(
            names = "--bridges",
            paramLabel = "WHERE",
            description = "above, if bridges stand above the hazard; else reached.")
    @Nullable
    String bridges;

    @Override
    public Integer call() {
        Reading reading = PlannerFile.at(file).read(role, answers(), area == null ? null : box(area));
        if (reading.question() != null) {
            throw new BadInputException(ask(reading.question()));
        }
        if (!reading.problems().isEmpty()) {
            throw new BadInputException(reading.problems());
        }
        leaveOutAddresses(reading);
        reading.notes().forEach(note -> spec.commandLine().getErr().println("Note: " + note));
        Settings settings = Settings.DEFAULTS.withHazardTiming(
                new HazardTiming(HazardTiming.DEFAULTS.marginMinutes(), reading.minuteZero()));
        spec.commandLine()
                .getOut()
                .print(ScenarioGeoJson.write(new Scenario(role.contents(), reading.features(), settings)));
        return 0;
    }

    /** Given an area, a reading sets shelters aside to be matched to its streets, which only the browser can do. */
    private void leaveOutAddresses(Reading reading) {
        if (reading.addressed().isEmpty()) {
            return;
        }
        String finding = "Shelters with an address but no position: "
                + reading.addressed().size() + ", such as "
                + Words.quote(reading.addressed().get(0).name()) + ".";
        boolean others = !reading.features().isEmpty();
        if (!others || !"skip".equalsIgnoreCase(answers().get(Topic.BAD_ROWS))) {
            throw new BadInputException(file + ": " + finding
                    + " Use \"Import a file\" in the browser, which matches addresses to an area's streets, or add"
                    + " latitude and longitude." + (others ? " --bad-rows skip leaves them out." : ""));
        }
        spec.commandLine().getErr().println("Note: " + finding + " They were left out.");
    }

    private static Envelope box(String text) {
        List<String> parts = List.of(text.split(",", -1));
        if (parts.size() == 4 && parts.stream().allMatch(NumberText::isNumber)) {
            double[] sides = parts.stream()
                    .mapToDouble(side -> NumberText.parse(side, true))
                    .toArray();
            var box = new Envelope(sides[0], sides[2], sides[1], sides[3]);
            if (sides[0] < sides[2] && sides[1] < sides[3] && new Envelope(-180, 180, -90, 90).covers(box)) {
                return box;
            }
        }
        throw new BadInputException("--area " + Words.quote(text)
                + " is not a box. Give west, south, east and north in degrees, such as 14.3,35.8,14.6,36.0.");
    }

    private Map<Topic, String> answers() {
        Map<Topic, String> answers = new EnumMap<>(Topic.class);
        for (Topic topic : Topic.values()) {
            var option = spec.findOption(flag(topic));
            if (option != null && option.getValue() instanceof String answer) {
                answers.put(topic, answer);
            }
        }
        columns.forEach((what, heading) -> answers.put(column(what), heading));
        return answers;
    }

    private Topic column(String what) {
        return switch (Words.key(what)) {
            case "name" -> Topic.NAME;
            case "people", "population", "capacity" -> role.count();
            case "time" -> Topic.TIME;
            case "until" -> Topic.UNTIL;
            case "x", "lon", "longitude" -> Topic.X;
            case "y", "lat", "latitude" -> Topic.Y;
            case "xminutes" -> Topic.X_MINUTES;
            case "xseconds" -> Topic.X_SECONDS;
            case "xhemisphere" -> Topic.X_HEMISPHERE;
            case "yminutes" -> Topic.Y_MINUTES;
            case "yseconds" -> Topic.Y_SECONDS;
            case "yhemisphere" -> Topic.Y_HEMISPHERE;
            case "geometry", "wkt" -> Topic.GEOMETRY;
            default ->
                throw new BadInputException("--column " + Words.quote(what) + " is not known. "
                        + Words.suggest(
                                what, List.of("name", "people", "capacity", "time", "until", "x", "y", "geometry")));
        };
    }

    private String ask(Question question) {
        var message = new StringBuilder(file + ": " + question.text() + "\nAnswer with:");
        String flag = flag(question.topic());
        String start = spec.findOption(flag) == null ? "--column " + flag.substring(2) + "=" : flag + " ";
        for (Question.Choice choice : question.choices()) {
            String answer = choice.answer().matches("[\\p{L}\\p{N}_:.-]*")
                    ? choice.answer()
                    : "'" + choice.answer().replace("'", "'\\''") + "'";
            message.append("\n  ").append(start).append(answer).append("    ").append(choice.label());
        }
        String other = switch (question.topic()) {
            case START_MINUTE -> "<minute>";
            case MINUTE_ZERO -> "<YYYY-MM-DDThh:mm>";
            case TIME_ZONE -> "<Region/City>";
            default -> question.choices().isEmpty() ? "EPSG:<code>" : "";
        };
        return message + (other.isEmpty() ? "" : (question.choices().isEmpty() ? " " : "\n  ") + start + other);
    }

    private static String flag(Topic topic) {
        return "--" + topic.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
