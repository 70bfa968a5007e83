package io.clearway.web.files;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.select.Select;
import io.clearway.files.Reading;
import io.clearway.files.Role;
import io.clearway.files.ask.Topic;
import io.clearway.files.format.Formats;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a file, and the layer and columns that are used, which the planner can change. */
public final class FilePreview extends Div {
    private static final int MAX_COLUMNS = 40;
    private static final int MAX_CELL_LENGTH = 60;

    private final Reading reading;
    private final BiConsumer<Topic, String> answer;
    private final Div choices = Parts.styled("file-columns", new Div());

    public FilePreview(String fileName, Reading reading, Role role, BiConsumer<Topic, String> answer) {
        this.reading = reading;
        this.answer = answer;
        addClassName("stack");
        Reading.Preview preview = reading.preview();
        if (preview == null) {
            if (reading.settled().containsKey(Topic.CELL_UNIT)) {
                offer("Unit of its values", Topic.CELL_UNIT, List.of("people", "per-km2", "per-hectare"));
                add(choices);
            }
            add(Parts.muted(fileName));
            return;
        }
        if (reading.layers().size() > 1) {
            offer("Layer", Topic.LAYER, reading.layers());
        }
        List<String> optional =
                Stream.concat(Stream.of(""), preview.columns().stream()).toList();
        offer("Name", Topic.NAME, optional);
        if (role == Role.HAZARD) {
            offer("Arrives", Topic.TIME, preview.columns());
            offer("Has passed", Topic.UNTIL, optional);
        } else {
            offer(role == Role.SHELTER ? "Capacity" : "People", role.count(), optional);
        }
        if (role == Role.SHELTER
                && (reading.settled().containsKey(Topic.ADDRESS)
                        || reading.features().isEmpty())) {
            offer("Address", Topic.ADDRESS, optional);
        }
        if (!preview.hasShapes()) {
            if (reading.settled().getOrDefault(Topic.GEOMETRY, "").isEmpty()
                    && role != Role.ZONE
                    && role != Role.HAZARD) {
                offer("Longitude or X", Topic.X, preview.columns());
                offerIfUsed("Longitude's minutes", Topic.X_MINUTES, optional);
                offerIfUsed("Longitude's seconds", Topic.X_SECONDS, optional);
                offerIfUsed("East or west", Topic.X_HEMISPHERE, optional);
                offer("Latitude or Y", Topic.Y, preview.columns());
                offerIfUsed("Latitude's minutes", Topic.Y_MINUTES, optional);
                offerIfUsed("Latitude's seconds", Topic.Y_SECONDS, optional);
                offerIfUsed("North or south", Topic.Y_HEMISPHERE, optional);
            } else {
                offer("Shape (WKT)", Topic.GEOMETRY, optional);
            }
        }
        String encoding = reading.settled().get(Topic.ENCODING);
        if (encoding != null) {
            offer(
                    "Encoding",
                    Topic.ENCODING,
                    Stream.concat(Stream.of(encoding), Formats.encodings().stream())
                            .distinct()
                            .toList());
        }
        add(
                choices,
                Parts.muted(
                        fileName + ": " + preview.rows().size() + " of " + Wording.count(preview.rowCount(), "row")),
                table(preview));
    }

    private void offerIfUsed(String label, Topic topic, List<String> options) {
        if (reading.settled().containsKey(topic)) {
            offer(label, topic, options);
        }
    }

    private void offer(String label, Topic topic, List<String> options) {
        var select = new Select<String>();
        select.setLabel(label);
        select.setItems(options);
        select.setItemLabelGenerator(option -> option.isEmpty() ? "(none)" : option);
        select.setPlaceholder("Not chosen");
        select.setValue(reading.settled().get(topic));
        select.addValueChangeListener(change -> answer.accept(topic, change.getValue()));
        choices.add(select);
    }

    /** The columns in use come first, so that they are seen without scrolling. */
    private Div table(Reading.Preview preview) {
        List<String> used = new ArrayList<>();
        Stream.of(Topic.values())
                .filter(Topic::isColumn)
                .forEach(topic -> used.add(reading.settled().getOrDefault(topic, "")));
        List<Integer> order = IntStream.range(0, preview.columns().size())
                .boxed()
                .sorted(Comparator.comparing(
                        column -> !used.contains(preview.columns().get(column))))
                .limit(MAX_COLUMNS)
                .toList();
        var table = new NativeTable();
        NativeTableRow headings = table.getHead().addRow();
        for (int column : order) {
            NativeTableHeaderCell heading = headings.addHeaderCell();
            heading.setText(preview.columns().get(column));
            heading.setClassName("used", used.contains(preview.columns().get(column)));
        }
        for (List<String> cells : preview.rows()) {
            NativeTableRow row = table.getBody().addRow();
            order.stream()
                    .map(cells::get)
                    .forEach(text -> row.addDataCell()
                            .setText(
                                    text.length() > MAX_CELL_LENGTH ? text.substring(0, MAX_CELL_LENGTH) + "…" : text));
        }
        Div scroller = Parts.styled("file-rows", new Div(table));
        scroller.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "region")
                .setAttribute("aria-label", "The first rows");
        scroller.setVisible(!order.isEmpty());
        return scroller;
    }
}
