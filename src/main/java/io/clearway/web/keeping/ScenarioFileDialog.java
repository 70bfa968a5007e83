package io.clearway.web.keeping;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import io.clearway.keeping.Scenarios;
import io.clearway.keeping.Transfers;
import io.clearway.keeping.file.ScenarioFile;
import io.clearway.roads.store.Area;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.parts.Parts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Offers the revision that is shown as a file, with or without its roads. */
final class ScenarioFileDialog extends Dialog {
    private final Scenarios scenarios;
    private final Caller caller;
    private final StoredScenario source;

    ScenarioFileDialog(Scenarios scenarios, OpenScenario open, Area area) {
        this.scenarios = scenarios;
        caller = open.caller();
        source = open.stored();
        setHeaderTitle("Export to a file");
        setWidth("480px");
        add(Parts.stack(
                new Paragraph("The file holds revision " + source.version()
                        + ", without the history and plans. To use it here or on another installation, choose"
                        + " “Open a scenario file” in the list of scenarios."),
                link("Download with its roads", "Gives the same plan wherever it is opened.", true),
                link(
                        "Download without roads",
                        "Smaller. Gives the same plan where “" + area.name() + "” was imported from the same file.",
                        false)));
        getFooter().add(new Button("Close", click -> close()));
    }

    private Div link(String words, String detail, boolean withRoads) {
        DownloadHandler download = request -> send(request, withRoads);
        return Parts.styled("export-choice", new Div(new Anchor(download, words), Parts.muted(detail)));
    }

    private void send(DownloadEvent request, boolean withRoads) throws IOException {
        Transfers.Exported file;
        try {
            file = scenarios.files().export(caller, source.id(), source.version(), withRoads);
        } catch (RefusedException | BadInputException refused) {
            HttpStatus status = refused instanceof RefusedException ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST;
            request.getResponse().setStatus(status.value());
            var unused = request.getUI().access(() -> Parts.toast(String.valueOf(refused.getMessage())));
            return;
        }
        ContentDisposition attachment = ContentDisposition.attachment()
                .filename(file.fileName(), StandardCharsets.UTF_8)
                .build();
        request.getResponse().setHeader(HttpHeaders.CONTENT_DISPOSITION, attachment.toString());
        request.setContentType(ScenarioFile.MEDIA_TYPE);
        request.setContentLength(file.content().length);
        request.getOutputStream().write(file.content());
    }
}
