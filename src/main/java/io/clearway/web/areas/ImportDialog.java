package io.clearway.web.areas;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.streams.UploadEvent;
import io.clearway.jobs.Imports;
import io.clearway.jobs.JobSlot;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.parts.JobProgress;
import io.clearway.web.parts.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;

/** From an OpenStreetMap file to an area: the upload, the progress, then the report or what was wrong. */
public final class ImportDialog extends Dialog {
    private static final int LARGEST_FILE_BYTES = 2_000_000_000;

    private final Imports imports;
    private final AreaStore areas;
    private final LongConsumer openScenario;
    private final JobSlot<StoredScenario> job;
    private final TextField name = new TextField("Name of the area", "Taken from the file, if left empty");
    private final Upload upload = new Upload(this::receive);
    private final Div choice;
    private final JobProgress progress;
    private final Div outcome = new Div();
    private boolean reported;

    public ImportDialog(Imports imports, AreaStore areas, LongConsumer openScenario) {
        this.imports = imports;
        this.areas = areas;
        this.openScenario = openScenario;
        job = imports.job();
        progress = new JobProgress(job);
        name.setValueChangeMode(ValueChangeMode.EAGER);
        name.setMaxLength(200);
        upload.setMaxFiles(1);
        upload.setMaxFileSize(LARGEST_FILE_BYTES);
        upload.setUploadButton(new Button("Choose a file…"));
        upload.setDropLabel(new Span("or drop an .osm.pbf, .osm, .osm.gz or .osm.bz2 here"));
        upload.addFileRejectedListener(rejected -> show(List.of("Choose one file of up to 2 GB.")));
        choice = Parts.stack(sources(), name, upload);

        setHeaderTitle("Import your area");
        setWidth("620px");
        setCloseOnOutsideClick(false);
        add(Parts.stack(choice, progress, outcome));
        getFooter().add(new Button("Close", click -> close()));
        // Until then the outcome waits for the planner, even through a reload.
        addOpenedChangeListener(change -> {
            if (!change.isOpened()) {
                job.dismiss();
            }
        });
        JobProgress.follow(job, this, this::refresh);
    }

    private static Div sources() {
        return Parts.stack(
                new Paragraph("Clearway reads roads from an OpenStreetMap extract. Choose one that covers the danger"
                        + " zone and the roads to safety; a town or a county is about right."),
                new Paragraph(
                        new Text("Extracts are free. "),
                        new Anchor("https://extract.bbbike.org/", "BBBike", AnchorTarget.BLANK),
                        new Text(" cuts out any box that you draw, and "),
                        new Anchor("https://download.geofabrik.de/", "Geofabrik", AnchorTarget.BLANK),
                        new Text(" has whole regions. Choose the PBF format.")));
    }

    /** Runs on the upload's own thread, so the import starts even if the page has gone by then. */
    private void receive(UploadEvent event) throws IOException {
        try (InputStream content = event.getInputStream()) {
            Path file = imports.receive(content);
            boolean started = imports.start(file, event.getFileName(), name.getValue());
            var unused = event.getUI().access(() -> {
                if (!started) {
                    Parts.toast("Another import is running. Choose the file again when it has finished.");
                }
            });
        }
    }

    private void refresh() {
        if (reported) {
            return;
        }
        progress.refresh();
        // Hidden by style, because the server would drop the upload's last events for an invisible component.
        choice.getStyle().set("display", progress.isVisible() ? "none" : null);
        outcome.removeAll();
        job.state().ifPresent(state -> {
            if (!state.running()) {
                upload.clearFileList();
            }
            if (state.result() != null) {
                report(state.result());
            } else if (!state.problems().isEmpty()) {
                show(state.problems());
            } else if (!state.running()) {
                outcome.add(Parts.notice(new Span("The import was cancelled, and nothing was saved.")));
            }
        });
    }

    private void show(List<String> problems) {
        outcome.removeAll();
        outcome.add(Parts.problems(problems));
    }

    private void report(StoredScenario first) {
        reported = true;
        choice.getStyle().set("display", "none");
        areas.find(first.area()).ifPresent(area -> {
            setHeaderTitle(area.name() + " is imported");
            outcome.add(new ImportReportView(area, areas.report(area.id())));
        });
        getFooter().add(Parts.primaryButton("Start planning", () -> {
            close();
            openScenario.accept(first.id());
        }));
    }
}
