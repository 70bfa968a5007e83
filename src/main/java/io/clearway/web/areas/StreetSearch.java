package io.clearway.web.areas;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.LitRenderer;
import io.clearway.roads.store.NameSearch;
import io.clearway.roads.store.NameSearch.Hit;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Finds a street or place of the area as the planner types. Enter takes the first. */
public final class StreetSearch extends ComboBox<Hit> {
    private static final String NOT_FOUND = "Nothing in this area has that name.";
    private static final String LINE = """
            <div class="street-hit"><span>${item.name}</span><span class="muted">${item.detail}</span></div>""";

    public StreetSearch(NameSearch names, long area, Consumer<Geometry> flyTo) {
        addClassName("street-search");
        setOverlayClassName("street-hits");
        setPlaceholder("Find a street or place");
        setAriaLabel("Find a street or place");
        setPrefixComponent(VaadinIcon.SEARCH.create());
        setItemLabelGenerator(Hit::name);
        setRenderer(LitRenderer.<Hit>of(LINE)
                .withProperty("name", Hit::name)
                .withProperty("detail", hit -> hit.kind() + (hit.near().isEmpty() ? "" : " near " + hit.near())));
        setItems(query -> {
            String typed = query.getFilter().orElse("");
            List<Hit> hits = names.find(area, typed);
            return (hits.isEmpty() ? List.of(advice(typed)) : hits)
                    .stream().skip(query.getOffset()).limit(query.getLimit());
        });
        addValueChangeListener(change -> {
            Hit hit = change.getValue();
            if (hit != null) {
                flyTo.accept(hit.shape());
                // So that the same hit can be chosen again.
                clear();
            }
        });
        addCustomValueSetListener(entered -> names.find(area, entered.getDetail()).stream()
                .findFirst()
                .ifPresentOrElse(hit -> flyTo.accept(hit.shape()), () -> Parts.toast(NOT_FOUND)));
    }

    /** A combo box has no text for an empty list, so the advice is a hit that lies nowhere. */
    private static Hit advice(String typed) {
        return new Hit(
                "",
                typed.isBlank() ? "Type a street, road number, town, school or river." : NOT_FOUND,
                "",
                new GeometryFactory().createPoint());
    }
}
