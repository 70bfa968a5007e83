package io.clearway.web.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** As a child of the map area, draws marks over the map. frontend/src/map/overlay.ts has the looks. */
@Tag("clearway-overlay")
@JsModule("context://app/clearway.js")
public final class Overlay extends Component {
    public Overlay(String look) {
        getElement().setProperty("look", look);
    }

    public void show(Shapes marks) {
        getElement().setPropertyMap("marks", marks.geoJson());
    }

    public void clear() {
        show(new Shapes());
    }
}
