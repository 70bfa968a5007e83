package io.clearway.files;

import io.clearway.files.address.AddressedShelter;
import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.files.format.Formats;
import io.clearway.files.format.Headings;
import io.clearway.files.format.Layer;
import io.clearway.files.hazard.HazardChoices;
import io.clearway.files.raster.RasterFile;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import io.clearway.scenario.Feature;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A planner's own file of zones, shelters, population or a hazard, in any of the formats of docs/files.md. */
public final class PlannerFile {

    private static final int PREVIEW_ROWS = 5;

    private final String name;
    private final Function<Interview, Formats.Contents> reader;

    public PlannerFile(String name, byte[] content) {
        this(name, interview -> Formats.read(name, content, other -> null, interview));
    }

    private PlannerFile(String name, Function<Interview, Formats.Contents> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** A raster's .prj, world file and .aux.xml are found beside it. */
    public static PlannerFile at(Path file) {
        String name = file.toString();
        Optional<ByteBuffer> tiff = RasterFile.mapLargeTiff(file);
        if (tiff.isPresent()) {
            return new PlannerFile(
                    name,
                    interview -> new Formats.Contents(
                            List.of(),
                            List.of(RasterFile.of(name, tiff.get(), PlannerFile::ifPresent, new Allowance()))));
        }
        byte[] content = TextFile.bytes(file);
        return new PlannerFile(name, interview -> Formats.read(name, content, PlannerFile::ifPresent, interview));
    }

    private static byte @Nullable [] ifPresent(String path) {
        int dot = path.lastIndexOf('.');
        return Stream.of(path, path.substring(0, dot) + path.substring(dot).toUpperCase(Locale.ROOT))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .findFirst()
                .map(TextFile::bytes)
                .orElse(null);
    }

    public String name() {
        return name;
    }

    /** With an {@code area} in degrees, features beyond it are left out, and it helps to find the projection. */
    public Reading read(Role role, Map<Topic, String> answers, @Nullable Envelope area) {
        var interview = new Interview(answers);
        List<String> layers = List.of();
        Reading.Preview preview = null;
        List<Feature> features = List.of();
        List<AddressedShelter> addressed = List.of();
        Question question = null;
        List<String> problems = List.of();
        try {
            Formats.Contents contents = reader.apply(interview);
            List<RasterFile> rasters = role == Role.HAZARD || role == Role.POPULATION ? contents.rasters() : List.of();
            layers = Stream.concat(
                            rasters.stream().map(RasterFile::name),
                            contents.layers().stream().map(Layer::name))
                    .toList();
            if (layers.isEmpty()) {
                throw new BadInputException(
                        "This is a raster, which Clearway reads only as population or as the arrival times of a hazard. Choose one of those roles, or export points or polygons.");
            }
            Optional<RasterFile> raster = chooseRaster(rasters, layers, role, interview);
            if (raster.isPresent()) {
                features = new RasterConversion(raster.get(), role, interview, area).features();
            } else {
                Layer layer = chooseLayer(contents.layers(), role, interview);
                preview = preview(layer);
                var conversion = new Conversion(layer, role, interview, area);
                features = conversion.features();
                addressed = conversion.addressed();
            }
            if (role == Role.HAZARD) {
                HazardChoices.minuteZero(interview);
            }
        } catch (Unanswered open) {
            features = List.of();
            question = open.question();
        } catch (BadInputException refused) {
            problems = refused.at(name).problems();
        }
        return new Reading(
                features,
                addressed,
                question,
                problems,
                interview.notes(),
                interview.warnings(),
                interview.settled(),
                layers,
                preview);
    }

    /** Empty if a layer of rows is chosen. */
    private static Optional<RasterFile> chooseRaster(
            List<RasterFile> rasters, List<String> names, Role role, Interview interview) {
        if (rasters.isEmpty() || names.size() == 1) {
            return rasters.stream().findFirst();
        }
        String chosen = interview.choose(
                Topic.LAYER,
                "It has several layers. Which one holds the " + role.contents() + "?",
                names.stream().map(Choice::of).toList());
        return rasters.stream().filter(raster -> raster.name().equals(chosen)).findFirst();
    }

    private static Layer chooseLayer(List<Layer> layers, Role role, Interview interview) {
        Optional<String> wanted = interview.answer(Topic.LAYER);
        List<Layer> fitting = wanted.isPresent() ? named(layers, wanted.get()) : fitting(layers, role);
        if (fitting.size() != 1) {
            throw new Unanswered(
                    Topic.LAYER,
                    wanted.map(name -> "It has no layer " + Words.quote(name) + ".")
                                    .orElse("It has several layers.")
                            + " Which one holds the " + role.contents()
                            + "?",
                    (fitting.isEmpty() ? layers : fitting)
                            .stream()
                                    .map(layer -> new Choice(
                                            layer.name(),
                                            layer.name() + " ("
                                                    + Tally.of(layer.rows().size(), "row") + ")"))
                                    .toList());
        }
        interview.settle(Topic.LAYER, fitting.get(0).name());
        if (layers.size() > 1) {
            interview.note("The layer " + Words.quote(fitting.get(0).name()) + " was read, of " + layers.size() + ".");
        }
        return fitting.get(0);
    }

    private static List<Layer> named(List<Layer> layers, String name) {
        List<Layer> exact =
                layers.stream().filter(layer -> layer.name().equals(name)).toList();
        return exact.isEmpty()
                ? layers.stream()
                        .filter(layer -> layer.name().equalsIgnoreCase(name))
                        .toList()
                : exact;
    }

    private static List<Layer> fitting(List<Layer> layers, Role role) {
        List<Layer> fitting = layers.stream()
                .filter(layer -> layer.hasShapes()
                        ? layer.rows().stream().anyMatch(row -> row.shape() != null && Shapes.suits(row.shape(), role))
                        : Headings.givePositions(layer.columns()))
                .toList();
        // The layer of all folders adds nothing where only one of them has the right shapes.
        List<Layer> single = fitting.stream()
                .filter(layer -> !layer.name().equals(Layer.ALL_FOLDERS))
                .toList();
        return fitting.isEmpty() ? layers : single.size() == 1 ? single : fitting;
    }

    private static Reading.Preview preview(Layer layer) {
        return new Reading.Preview(
                layer.columns(),
                layer.rows().stream()
                        .limit(PREVIEW_ROWS)
                        .map(row -> IntStream.range(0, layer.columns().size())
                                .mapToObj(row::text)
                                .toList())
                        .toList(),
                layer.rows().size(),
                layer.hasShapes());
    }
}
