package io.clearway.web.security.people;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.clearway.access.Rights;
import io.clearway.web.parts.Parts;
import io.clearway.web.security.AccountMenu;

/** The frame and the pieces that the Account and People pages have in common. */
abstract class TeamPage extends Div {
    private final Main content = new Main();

    TeamPage(Rights rights) {
        addClassName("team-page");
        var logo = new Image("app/logo.svg", "");
        logo.setWidth("26px");
        var back = new Button(
                "Back to planning",
                VaadinIcon.ANGLE_LEFT.create(),
                click -> UI.getCurrent().navigate(""));
        var bar = new Header(
                new H1(logo, new Span("Clearway")), back, Parts.styled("spacer", new Div()), new AccountMenu(rights));
        add(Parts.styled("top-bar", bar), content);
    }

    final void show(Component... sections) {
        content.removeAll();
        content.add(sections);
    }

    static Section section(String title, Component... actions) {
        Div head = Parts.row(Parts.styled("spacer", new H2(title)));
        head.add(actions);
        return new Section(head);
    }

    static Div line(String name, String detail, Component... actions) {
        var words = new Div(Parts.styled("name", new Span(name)), Parts.muted(detail));
        Div line = Parts.styled("entry", Parts.row(Parts.styled("spacer", words)));
        line.add(actions);
        return line;
    }

    /** Sends each key at once, so that Enter finds the whole text on the server. */
    static TextField field(String label) {
        TextField field = Parts.styled("wide", new TextField(label));
        field.setValueChangeMode(ValueChangeMode.EAGER);
        return field;
    }

    static void showOnce(String title, String secret, String advice) {
        var dialog = new Dialog();
        dialog.setHeaderTitle(title);
        dialog.setWidth("480px");
        dialog.setCloseOnOutsideClick(false);
        Span text = Parts.styled("secret", new Span(secret));
        var copy = new Button("Copy");
        // A browser lets a page copy only within the click itself, and on plain HTTP only what is selected.
        copy.getElement().executeJs("""
                this.addEventListener('click', () => {
                  getSelection().selectAllChildren($0);
                  if (document.execCommand('copy')) this.textContent = 'Copied';
                })""", text.getElement());
        dialog.add(Parts.stack(text, new Paragraph("It is shown only this once. " + advice)));
        dialog.getFooter().add(copy, Parts.primaryButton("Done", dialog::close));
        dialog.open();
    }
}
