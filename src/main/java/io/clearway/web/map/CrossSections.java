package io.clearway.web.map;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.clearway.plan.Lane;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;

/** Pictures of a road's lanes from above, side by side. Forward is up. */
final class CrossSections extends Div {
    CrossSections() {
        addClassName("cross-sections");
    }

    void addRoad(String caption, List<Lane> lanes) {
        Div road = Parts.styled("road", new Div());
        for (Lane lane : lanes) {
            var picture = new Span(lane.role() == Lane.Role.FREE ? "" : arrow(lane.heading()));
            picture.addClassNames("lane", lane.role().key());
            picture.setTitle(lane.role() == Lane.Role.TODAY ? "Lane" : Wording.of(lane.role()) + " lane");
            road.add(picture);
        }
        add(Parts.styled("cross-section", new Div(Parts.muted(caption), road)));
    }

    private static String arrow(Lane.Heading heading) {
        return switch (heading) {
            case FORWARD -> "↑";
            case BACKWARD -> "↓";
            case EITHER -> "⇅";
        };
    }
}
