package io.clearway.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.access.Action;
import io.clearway.roads.store.Area;
import io.clearway.scenario.store.Revision;
import io.clearway.web.areas.ImportDialog;
import io.clearway.web.areas.ScenarioSwitcher;
import io.clearway.web.areas.StreetSearch;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.map.MapArea;
import io.clearway.web.menu.ScenarioMenu;
import io.clearway.web.parts.Addresses;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import io.clearway.web.security.AccountMenu;
import io.clearway.web.security.Callers;
import org.jspecify.annotations.Nullable;

/** Says where the planner is, and leads to the other scenarios, to a street, to sharing and to the import. */
final class TopBar extends Header {
    private final Services services;

    TopBar(Services services) {
        this.services = services;
        addStart(null);
        add(Parts.styled("spacer", new Div()));
        addEnd();
    }

    TopBar(Services services, OpenScenario open, Area area, MapArea map) {
        this.services = services;
        Button switcher = addStart(open);
        open.showIn(scenario -> switcher.setText(area.name() + " / " + scenario.name()));
        add(new ScenarioMenu(services.menuEntries().orderedStream().toList(), open, map), standing(open));
        if (area.fictional()) {
            Span badge = Parts.badge("Fictional");
            badge.setTitle(Wording.FICTIONAL);
            add(badge);
        }
        add(Parts.styled("spacer", new Div()), new StreetSearch(services.names(), area.id(), map::flyTo));
        services.online().map().ifPresent(tiles -> map.add(tiles.newSwitch()));
        if (!open.isPast()
                && services.rights()
                        .may(open.caller(), Action.SHARE, open.stored().id())) {
            add(new Button(
                    "Share",
                    VaadinIcon.CONNECT.create(),
                    click -> services.sharing().open(open)));
        }
        addEnd();
    }

    private Button addStart(@Nullable OpenScenario open) {
        addClassName("top-bar");
        var logo = new Image("app/logo.svg", "");
        logo.setWidth("26px");
        Button switcher = Parts.styled("switcher", new Button("Scenarios", VaadinIcon.ANGLE_DOWN.create()));
        switcher.setIconAfterText(true);
        switcher.addClickListener(click -> new ScenarioSwitcher(
                        services.scenarios(),
                        services.areas(),
                        Callers.current(),
                        open,
                        Addresses::open,
                        TopBar::goHome)
                .open());
        add(new H1(logo, new Span("Clearway")), switcher);
        return switcher;
    }

    private void addEnd() {
        var importArea = new Button("Import your area", VaadinIcon.UPLOAD.create(), click -> openImport());
        Parts.label(importArea, "Import your area");
        add(Parts.styled("import", importArea), new AccountMenu(services.rights()));
        addAttachListener(attached -> {
            if (services.imports().of(Callers.current()).state().isPresent()) {
                openImport();
            }
        });
    }

    /** What the page shows has always been saved, so this cannot be out of step. */
    private static Span standing(OpenScenario open) {
        Span words =
                Parts.styled(open.mayEdit() ? "saved" : "view-only", new Span(open.mayEdit() ? "Saved" : "View only"));
        open.showIn(scenario -> {
            Revision last = open.revision();
            words.setTitle("Revision " + last.label() + ", saved by "
                    + last.author().name() + " on " + Wording.moment(last.savedAt()));
        });
        return words;
    }

    private void openImport() {
        new ImportDialog(Callers.current(), services.imports(), services.areas(), services.online(), Addresses::open)
                .open();
    }

    private static void goHome() {
        UI.getCurrent().navigate(StartView.class);
    }
}
