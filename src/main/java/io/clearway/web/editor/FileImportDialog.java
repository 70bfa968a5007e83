package io.clearway.web.editor;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.streams.UploadEvent;
import io.clearway.files.Addition;
import io.clearway.files.PlannerFile;
import io.clearway.files.Reading;
import io.clearway.files.Role;
import io.clearway.files.address.AddressedShelter;
import io.clearway.files.ask.Topic;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Feature;
import io.clearway.web.files.FilePreview;
import io.clearway.web.files.HazardOptions;
import io.clearway.web.files.QuestionCard;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** From a planner's own file to features: the upload, a preview to correct, the questions, then one edit. */
final class FileImportDialog extends Dialog {
    private final OpenScenario open;
    private final MapArea map;
    private final @Nullable Envelope area;
    private final RadioButtonGroup<Role> role = new RadioButtonGroup<>("What does the file hold?", Role.values());
    private final Upload upload = new Upload(this::receive);
    private final Div outcome = Parts.stack();
    private final Checkbox replace = new Checkbox();
    private final Button add = Parts.primaryButton("Add", this::addFeatures);
    private final Map<Topic, String> answers = new EnumMap<>(Topic.class);
    private final HazardOptions hazard;
    private PendingEdit pending;
    private @Nullable LocalDateTime minuteZero;
    private @Nullable PlannerFile file;
    private List<Feature> features = List.of();
    private List<AddressedShelter> addressed = List.of();

    FileImportDialog(OpenScenario open, MapArea map) {
        this.open = open;
        this.map = map;
        pending = new PendingEdit(open);
        area = Instantiator.get(UI.getCurrent())
                .getOrCreate(AreaStore.class)
                .find(open.stored().area())
                .map(found -> found.bounds().envelope())
                .orElse(null);
        hazard = new HazardOptions(open.scenario().settings().hazardTiming().minuteZero(), () -> {
            offerToReplace();
            refresh();
        });
        role.setItemLabelGenerator(each -> Wording.of(each) + (each.contents().equals(each.word()) ? "" : "s"));
        role.setValue(Role.ZONE);
        role.addValueChangeListener(change -> {
            answers.keySet().retainAll(List.of(Topic.ENCODING, Topic.INCOMPLETE, Topic.CRS));
            offerToReplace();
            refresh();
        });
        upload.setMaxFileSize(Ceiling.FILE_BYTES.most());
        upload.setMaxFiles(1);
        upload.setUploadButton(new Button("Choose a file…"));
        upload.setDropLabel(new Span("or drop it here"));
        upload.addFileRejectedListener(rejected ->
                Parts.toast("Choose one file of up to " + Ceiling.FILE_BYTES.figure() + ". Zip a Shapefile."));

        setHeaderTitle("Import a file");
        setWidth("860px");
        setCloseOnOutsideClick(false);
        add(Parts.styled(
                "file-import", Parts.stack(Parts.styled("file-source", new Div(role, upload)), hazard, outcome)));
        replace.getStyle().set("margin-right", "auto");
        getFooter().add(replace, new Button("Cancel", click -> close()), add);
        offerToReplace();
        refresh();
    }

    private void receive(UploadEvent event) throws IOException {
        Command show;
        try (InputStream content = event.getInputStream()) {
            var received = new PlannerFile(event.getFileName(), new Allowance().read(content));
            show = () -> start(received);
        } catch (BadInputException tooLarge) {
            show = () -> {
                start(null);
                outcome.addComponentAsFirst(
                        Parts.problems(tooLarge.at(event.getFileName()).problems()));
            };
        }
        var unused = event.getUI().access(show);
    }

    private void start(@Nullable PlannerFile received) {
        file = received;
        answers.clear();
        upload.clearFileList();
        refresh();
    }

    /** Two population layers would count people twice, so a new one replaces the old unless the planner says no. */
    private void offerToReplace() {
        // What is replaced is what has been counted here, and nothing that others add later.
        pending = new PendingEdit(open);
        int present = Addition.present(open.scenario(), role.getValue(), hazard.future());
        replace.setLabel("Replace the " + counted(present)
                + (role.getValue() == Role.HAZARD && !hazard.future().isEmpty()
                        ? " of this future"
                        : " in this scenario"));
        replace.setVisible(present > 0);
        replace.setValue(role.getValue() == Role.POPULATION);
    }

    /** Consent to leave out rows holds only for the rows that were shown. */
    private void answer(Topic topic, String answer) {
        if (topic == Topic.LAYER) {
            answers.keySet().retainAll(List.of(Topic.ENCODING, Topic.INCOMPLETE));
        } else if (topic == role.getValue().count()) {
            answers.keySet()
                    .removeAll(List.of(
                            Topic.FIGURE,
                            Topic.SCALE,
                            Topic.MARK,
                            Topic.TIME_UNIT,
                            Topic.START_MINUTE,
                            Topic.DATE_ORDER));
        } else if (List.of(Topic.X, Topic.Y, Topic.GEOMETRY, Topic.CRS).contains(topic)) {
            answers.keySet().removeAll(List.of(Topic.AXES, Topic.GEOMETRY));
        }
        answers.remove(Topic.BAD_ROWS);
        if (topic == Topic.MINUTE_ZERO) {
            hazard.setMinuteZero(answer);
        } else {
            answers.put(topic, answer);
        }
        refresh();
    }

    private void refresh() {
        outcome.removeAll();
        addressed = List.of();
        features = List.of();
        boolean ofHazard = role.getValue() == Role.HAZARD;
        hazard.setVisible(ofHazard);
        if (file == null && ofHazard) {
            outcome.add(
                    new Paragraph(
                            "Use a raster of arrival times, as GeoTIFF or ASCII grid, or outlines with a column of times, as GeoJSON, KML, a zipped Shapefile or a GeoPackage."),
                    Parts.muted(
                            "Zip a raster together with its .prj or world file, if it has one. Times may be minutes, hours, or dates with clock times."));
        } else if (file == null) {
            outcome.add(
                    new Paragraph(
                            "Use GeoJSON or other JSON, KML or KMZ, a zipped Shapefile, a GeoPackage, CSV or a spreadsheet (.xlsx, .xls, .ods); for population also a GeoTIFF or ASCII grid."),
                    Parts.muted(
                            "Zones are polygons. Shelters are points, and may have a capacity. Population is"
                                    + " points or cells with a number of people each; zones take their head count from it."
                                    + " A spreadsheet needs a column each for latitude and longitude, or for shelters an address."));
        } else {
            Map<Topic, String> all = new HashMap<>(answers);
            all.putAll(ofHazard ? hazard.answers() : Map.of());
            show(file, file.read(role.getValue(), all, area));
        }
        add.setEnabled(!features.isEmpty() || !addressed.isEmpty());
        add.setText(
                !addressed.isEmpty()
                        ? "Match the addresses"
                        : features.isEmpty() ? "Add" : "Add " + counted(features.size()));
    }

    private void show(PlannerFile shown, Reading reading) {
        features = reading.features();
        addressed = reading.addressed();
        minuteZero = reading.minuteZero();
        if (reading.question() != null) {
            outcome.add(new QuestionCard(reading.question(), this::answer));
        } else if (!reading.problems().isEmpty()) {
            outcome.add(Parts.problems(reading.problems()));
        } else {
            reading.warnings()
                    .forEach(warning -> outcome.add(Parts.styled("file-warning", Parts.notice(new Span(warning)))));
            List<String> notes = reading.notes().stream()
                    .filter(note -> !reading.warnings().contains(note))
                    .toList();
            Div ready = Parts.styled(
                    "working", Parts.notice(Parts.styled("lead", new Paragraph(summary())), Parts.list(notes)));
            ready.getElement().setAttribute("role", "status");
            outcome.add(ready);
        }
        outcome.add(new FilePreview(shown.name(), reading, role.getValue(), this::answer));
        if (!answers.isEmpty()) {
            outcome.add(new Div(Parts.smallButton("Forget my answers", () -> {
                answers.clear();
                refresh();
            })));
        }
    }

    private String summary() {
        if (role.getValue() == Role.HAZARD) {
            DoubleSummaryStatistics minutes = features.stream()
                    .mapToDouble(feature -> ((Feature.Hazard) feature).fromMinute())
                    .summaryStatistics();
            return "Found " + counted(features.size()) + ", reached from minute " + Wording.plain(minutes.getMin())
                    + " to minute " + Wording.plain(minutes.getMax()) + ".";
        }
        if (!addressed.isEmpty()) {
            return "Found " + (features.isEmpty() ? "" : counted(features.size()) + " with a position, and ")
                    + counted(addressed.size()) + " with only an address.";
        }
        double people = features.stream().mapToDouble(FileImportDialog::people).sum();
        return "Found " + counted(features.size())
                + (people == 0
                        ? "."
                        : (role.getValue() == Role.SHELTER ? " with room for " : " with ") + Wording.count(people)
                                + " people.");
    }

    private static double people(Feature feature) {
        if (feature instanceof Feature.Shelter shelter) {
            return Objects.requireNonNullElse(shelter.capacity(), 0);
        }
        return feature instanceof Feature.Zone zone ? zone.people() : ((Feature.Population) feature).people();
    }

    private String counted(int count) {
        return Wording.count(
                count,
                switch (role.getValue()) {
                    case POPULATION -> "population cell";
                    case HAZARD -> "hazard area";
                    default -> role.getValue().word();
                });
    }

    /** The shelters with a position and those that the planner confirms are added in one edit. */
    private void matchAddresses() {
        var form = new AddressesForm(
                addressed, features.size(), map, open.scenario().settings().units());
        var dialog = new FormDialog("Confirm the addresses", "Add", form, () -> {
            List<Feature> all =
                    Stream.concat(features.stream(), form.confirmed().stream()).toList();
            if (all.isEmpty()) {
                throw new BadInputException("Tick at least one shelter whose match is right.");
            }
            pending.save(new Addition(Role.SHELTER, all, replace.getValue())::applyTo);
            map.frame(open.scenario());
            Parts.toast("Added " + counted(all.size()) + ". " + form.leftOut());
        });
        dialog.addOpenedChangeListener(event -> map.clearPick());
        dialog.addClassName("beside-map");
        dialog.setWidth("600px");
        dialog.setDraggable(true);
        close();
        pending.askingIn(dialog).open();
    }

    private void addFeatures() {
        if (!isOpened()) {
            return;
        }
        if (!addressed.isEmpty()) {
            matchAddresses();
            return;
        }
        try {
            pending.save(new Addition(role.getValue(), features, replace.getValue(), minuteZero)::applyTo);
            close();
            map.frame(open.scenario());
            Parts.toast("Added " + counted(features.size()) + ".");
        } catch (BadInputException refused) {
            boolean replacing = replace.isVisible() && replace.getValue();
            offerToReplace();
            replace.setValue(replacing || role.getValue() == Role.POPULATION);
            refresh();
            outcome.addComponentAsFirst(Parts.problems(refused.problems()));
        }
    }
}
