package io.clearway.files;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.files.format.Formats;
import io.clearway.files.format.Headings;
import io.clearway.files.format.Layer;
import io.clearway.input.BadInputException;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import io.clearway.scenario.Feature;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A planner's own file of zones, shelters or population, in any of the formats of docs/files.md. */
public final class PlannerFile {

    private static final int PREVIEW_ROWS = 5;

    private final String name;
    private final byte[] content;

    public PlannerFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    public static PlannerFile at(Path file) {
        return new PlannerFile(file.toString(), TextFile.bytes(file));
    }

    public String name() {
        return name;
    }

    /** With an {@code area} in degrees, features beyond it are left out, and it helps to find the projection. */
    public Reading read(Role role, Map<Topic, String> answers, @Nullable Envelope area) {
        var interview = new Interview(answers);
        List<Layer> layers = List.of();
        Reading.Preview preview = null;
        List<Feature> features = List.of();
        Question question = null;
        List<String> problems = List.of();
        try {
            layers = Formats.read(name, content, interview);
            Layer layer = chooseLayer(layers, role, interview);
            preview = preview(layer);
            features = new Conversion(layer, role, interview, area).features();
        } catch (Unanswered open) {
            question = open.question();
        } catch (BadInputException refused) {
            problems = refused.at(name).problems();
        }
        return new Reading(
                features,
                question,
                problems,
                interview.notes(),
                interview.settled(),
                layers.stream().map(Layer::name).toList(),
                preview);
    }

    private static Layer chooseLayer(List<Layer> layers, Role role, Interview interview) {
        Optional<String> wanted = interview.answer(Topic.LAYER);
        List<Layer> fitting = wanted.isPresent() ? named(layers, wanted.get()) : fitting(layers, role);
        if (fitting.size() != 1) {
            throw new Unanswered(
                    Topic.LAYER,
                    wanted.map(name -> "It has no layer " + Words.quote(name) + ".")
                                    .orElse("It has several layers.")
                            + " Which one holds the " + (role == Role.POPULATION ? "population" : role.word() + "s")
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
