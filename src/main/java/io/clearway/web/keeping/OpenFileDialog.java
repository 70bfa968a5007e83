package io.clearway.web.keeping;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.streams.UploadEvent;
import io.clearway.access.Caller;
import io.clearway.input.BadInputException;
import io.clearway.keeping.Scenarios;
import io.clearway.keeping.Transfers;
import io.clearway.keeping.file.ScenarioFile;
import io.clearway.keeping.file.ScenarioFileReader;
import io.clearway.roads.store.Area;
import io.clearway.web.editor.Refusals;
import io.clearway.web.parts.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** From a scenario file to a new scenario: the upload, what roads it will stand on, then one save. */
public final class OpenFileDialog extends Dialog {
    private final Transfers files;
    private final Caller caller;
    private final LongConsumer opened;
    private final Upload upload = new Upload(this::receive);
    private final Div outcome = Parts.stack();
    private final Button open = Parts.primaryButton("Open", () -> showing(this::store));
    private @Nullable ScenarioFile file;
    private @Nullable AreaChoice choice;

    public OpenFileDialog(Scenarios scenarios, Caller caller, LongConsumer opened) {
        files = scenarios.files();
        this.caller = caller;
        this.opened = opened;
        upload.setMaxFileSize(ScenarioFile.MAX_BYTES);
        upload.setMaxFiles(1);
        upload.setUploadButton(new Button("Choose a file…"));
        upload.setDropLabel(new Span("or drop it here"));
        upload.addFileRejectedListener(
                rejected -> Parts.toast("Choose one file of up to " + (ScenarioFile.MAX_BYTES >> 20) + " MB."));
        outcome.add(Parts.muted(
                "Use a " + ScenarioFile.EXTENSION + " file that Clearway exported, or a scenario's GeoJSON."));
        open.setEnabled(false);
        setHeaderTitle("Open a scenario file");
        setWidth("600px");
        setCloseOnOutsideClick(false);
        add(Parts.stack(upload, outcome));
        getFooter().add(new Button("Cancel", click -> close()), open);
    }

    private void receive(UploadEvent event) throws IOException {
        Command show;
        try (InputStream content = event.getInputStream()) {
            ScenarioFile received = ScenarioFileReader.read(content, event.getFileName());
            show = () -> showing(() -> offer(received));
        } catch (BadInputException unusable) {
            show = () -> refuse(unusable);
        }
        var unused = event.getUI().access(show);
    }

    private void offer(ScenarioFile received) {
        Transfers.Arrival arrival = files.examine(caller, received);
        reset(received);
        outcome.add(Parts.styled("strong", new Paragraph(received.scenario().name())));
        Area identical = arrival.identical();
        ScenarioFile.Origin origin = received.origin();
        if (identical != null) {
            outcome.add(new Paragraph(
                    "Its roads are here already, as “" + identical.name() + "”. It gives the same plan."));
        } else if (origin != null && received.roads() != null) {
            outcome.add(
                    new Paragraph("Its roads are added as the area “" + origin.area() + "”. It gives the same plan."));
        } else {
            String reason = origin == null
                    ? "The file does not say which roads it was made on."
                    : "It was made on the roads of “" + origin.area() + "”, which are neither in the file nor here.";
            choice =
                    new AreaChoice("Open it in", arrival.choices(), area -> files.preview(caller, received, area.id()));
            outcome.add(new Paragraph(reason + " On other roads, the plan may differ."), choice);
        }
    }

    private void store() {
        if (file != null && isOpened()) {
            Transfers.Opened result = files.open(
                    caller, file, choice == null ? null : choice.chosen().id());
            close();
            opened.accept(result.scenario().id());
        }
    }

    private void showing(Runnable step) {
        try {
            Refusals.asBadInput(step);
        } catch (BadInputException refused) {
            refuse(refused);
        }
    }

    private void refuse(BadInputException refused) {
        reset(null);
        outcome.add(Parts.problems(refused.problems()));
    }

    private void reset(@Nullable ScenarioFile received) {
        file = received;
        choice = null;
        open.setEnabled(received != null);
        upload.clearFileList();
        outcome.removeAll();
    }
}
