package io.clearway.web.areas;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.clearway.access.Caller;
import io.clearway.input.BadInputException;
import io.clearway.jobs.Imports;
import io.clearway.roads.Bounds;
import io.clearway.roads.download.Boxes;
import io.clearway.roads.download.Overpass;
import io.clearway.roads.download.Place;
import io.clearway.scenario.Units;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses the box to download: around a place that was searched for, drawn on the map, or typed. */
final class DownloadForm extends Div {
    /** Around a place, for the roads that lead out of it. */
    private static final int MARGIN_KILOMETRES = 5;

    private final Overpass overpass;
    private final Consumer<List<String>> problems;
    private final BoxMap map = new BoxMap(this::drawn);
    private final BoxFields fields = new BoxFields(this::typed);
    private final TextField name = new TextField("Name of the area");
    private final Paragraph size = Parts.styled(
            "box-size", new Paragraph("Search for a place, draw a box on the map, or type its sides in degrees."));
    private @Nullable Place place;

    /** {@code problems} hears what is wrong, and an empty list once nothing is. */
    DownloadForm(Online online, Overpass overpass, Consumer<List<String>> problems) {
        this.overpass = overpass;
        this.problems = problems;
        addClassName("download-form");
        online.map().ifPresent(tiles -> tiles.offerIn(map));
        name.setValueChangeMode(ValueChangeMode.EAGER);
        name.setMaxLength(200);
        size.getElement().setAttribute("role", "status");

        Div left = Parts.stack();
        online.places().ifPresent(places -> left.add(new PlaceFinder(places, this::found, problems)));
        left.add(name);
        var credit = new Paragraph(
                new Text("Places and roads © "),
                new Anchor("https://www.openstreetmap.org/copyright", "OpenStreetMap", AnchorTarget.BLANK),
                new Text(" contributors, ODbL."));
        left.add(Parts.styled("muted", credit));
        add(left, Parts.stack(map, fields, size));
    }

    void download(Caller caller, Imports imports) {
        try {
            Bounds box = fields.box();
            if (imports.download(caller, overpass, box, name.getValue().isBlank() ? nameOf(box) : name.getValue())
                    .isEmpty()) {
                Parts.toast("Your last import is still running. Download again when it has finished.");
            }
        } catch (BadInputException refused) {
            problems.accept(refused.problems());
        }
    }

    private void found(Place chosen) {
        place = chosen;
        map.show(chosen);
        Bounds box = Boxes.widened(chosen.bounds(), MARGIN_KILOMETRES);
        map.show(box);
        drawn(box);
    }

    private void drawn(Bounds box) {
        fields.set(box);
        review();
    }

    private void typed() {
        if (fields.isComplete() && review()) {
            map.show(fields.box());
        } else {
            map.clearBox();
        }
    }

    /** Says how large the box is, or what is wrong with it. */
    private boolean review() {
        problems.accept(List.of());
        try {
            Bounds box = fields.box();
            overpass.check(box);
            size.setText("The box is " + Units.METRIC.distance(1000 * Boxes.kilometresWide(box)) + " by "
                    + Units.METRIC.distance(1000 * Boxes.kilometresHigh(box))
                    + ". It should hold the danger zone and the roads to safety.");
            name.setPlaceholder(nameOf(box));
            size.removeClassName("wrong");
            return true;
        } catch (BadInputException refused) {
            size.setText(refused.getMessage());
            size.addClassName("wrong");
            return false;
        }
    }

    private String nameOf(Bounds box) {
        return place != null
                        && !place.name().isBlank()
                        && place.bounds().envelope().intersects(box.envelope())
                ? place.name()
                : String.format(
                        Locale.ROOT,
                        "Area at %.2f, %.2f",
                        (box.south() + box.north()) / 2,
                        (box.west() + box.east()) / 2);
    }
}
