package io.clearway.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.roads.store.Area;
import io.clearway.web.areas.ImportDialog;
import io.clearway.web.areas.ScenarioSwitcher;
import io.clearway.web.areas.StreetSearch;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.map.MapArea;
import io.clearway.web.menu.ScenarioMenu;
import io.clearway.web.parts.Parts;
import org.jspecify.annotations.Nullable;

/** Says where the planner is, and leads to the other scenarios, to a street and to the import. */
final class TopBar extends Header {
    private final Services services;

    TopBar(Services services, @Nullable OpenScenario open, @Nullable MapArea map) {
        this.services = services;
        addClassName("top-bar");
        var logo = new Image("app/logo.svg", "");
        logo.setWidth("26px");
        Button switcher = Parts.styled("switcher", new Button("Scenarios", VaadinIcon.ANGLE_DOWN.create()));
        switcher.setIconAfterText(true);
        switcher.addClickListener(click -> new ScenarioSwitcher(
                        services.areas(), services.scenarios(), services.planning(), open, TopBar::go, TopBar::goHome)
                .open());
        add(new H1(logo, new Span("Clearway")), switcher);

        if (open != null) {
            Area area = services.areas().find(open.stored().area()).orElseThrow();
            open.showIn(scenario -> switcher.setText(area.name() + " / " + scenario.name()));
            if (map != null) {
                add(new ScenarioMenu(services.menuEntries().orderedStream().toList(), open, map));
            }
            if (area.fictional()) {
                add(Parts.badge("Fictional: the roads and people are made up"));
            }
        }
        add(Parts.styled("spacer", new Div()));
        if (open != null && map != null) {
            add(new StreetSearch(services.names(), open.stored().area(), map::flyTo));
            services.online().map().ifPresent(tiles -> map.add(tiles.newSwitch()));
        }
        add(new Button("Import your area", VaadinIcon.UPLOAD.create(), click -> openImport()));
        addAttachListener(attached -> {
            if (services.imports().job().state().isPresent()) {
                openImport();
            }
        });
    }

    private void openImport() {
        new ImportDialog(services.imports(), services.areas(), services.online(), TopBar::go).open();
    }

    private static void go(long scenario) {
        UI.getCurrent().navigate(ScenarioView.class, ScenarioView.parameters(scenario));
    }

    private static void goHome() {
        UI.getCurrent().navigate(StartView.class);
    }
}
