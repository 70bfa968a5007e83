package io.clearway.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import java.util.List;

/** The small pieces that every view is made of. All take plain text, never HTML; frontend/src/styles dresses them. */
public final class Parts {
    private static final int TOAST_MILLISECONDS = 6000;

    private Parts() {}

    public static <C extends HasStyle> C styled(String classNames, C component) {
        component.addClassNames(classNames.split(" ", -1));
        return component;
    }

    public static Div stack(Component... children) {
        return styled("stack", new Div(children));
    }

    public static Div row(Component... children) {
        return styled("row", new Div(children));
    }

    public static Paragraph muted(String text) {
        return styled("muted", new Paragraph(text));
    }

    public static Span badge(String text) {
        return styled("badge", new Span(text));
    }

    public static Div notice(Component... children) {
        return styled("notice", new Div(children));
    }

    public static Div problems(List<String> problems) {
        Div notice = styled("problem", notice(problems.size() == 1 ? new Paragraph(problems.get(0)) : list(problems)));
        notice.getElement().setAttribute("role", "alert");
        return notice;
    }

    /** A frame for a table with more columns than fit. The keyboard can scroll it too. */
    public static Div scrolling(String label, Component table) {
        Div frame = styled("scrolling", new Div(table));
        frame.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "group")
                .setAttribute("aria-label", label);
        return frame;
    }

    public static UnorderedList list(List<String> sentences) {
        return styled(
                "sentences",
                new UnorderedList(sentences.stream().map(ListItem::new).toArray(ListItem[]::new)));
    }

    /** A line of a list that does something when it is clicked. */
    public static NativeButton pick(String name, String detail, Runnable action) {
        Span words = styled("words", new Span(styled("name", new Span(name))));
        if (!detail.isEmpty()) {
            words.add(styled("muted", new Span(detail)));
        }
        NativeButton button = styled("pick", new NativeButton());
        button.add(words);
        button.addClickListener(click -> action.run());
        return button;
    }

    public static Button primaryButton(String text, Runnable action) {
        var button = new Button(text, click -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    public static Button smallButton(String text, Runnable action) {
        var button = new Button(text, click -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
        return button;
    }

    public static Button iconButton(VaadinIcon icon, String label, Runnable action) {
        Button button = styled("quiet", smallButton("", action));
        var picture = icon.create();
        picture.getStyle().set("padding", "5px");
        button.setIcon(picture);
        label(button, label);
        return button;
    }

    /** Names a button that shows only an icon. */
    public static void label(Button button, String label) {
        button.setAriaLabel(label);
        button.getElement().setAttribute("title", label);
    }

    public static void toast(String text) {
        Notification.show(text, TOAST_MILLISECONDS, Notification.Position.BOTTOM_CENTER);
    }

    public static void confirmDeletion(String name, String consequence, Runnable delete) {
        confirm("Delete “" + name + "”?", consequence, "Delete", delete);
    }

    /** Asks before a step that cannot be undone. */
    public static void confirm(String question, String consequence, String verb, Runnable step) {
        ConfirmDialog dialog = question(question, consequence, verb, step);
        // frontend/src/parts/careful-focus.ts keeps the focus off a button of this theme.
        dialog.setConfirmButtonTheme("error primary");
        dialog.open();
    }

    /** Asks before a step that loses nothing. */
    public static void confirmHarmless(String question, String consequence, String verb, Runnable step) {
        question(question, consequence, verb, step).open();
    }

    private static ConfirmDialog question(String question, String consequence, String verb, Runnable step) {
        var dialog = new ConfirmDialog();
        dialog.setHeader(question);
        dialog.setText(consequence);
        dialog.setCancelable(true);
        dialog.setConfirmText(verb);
        dialog.addConfirmListener(confirmed -> step.run());
        return dialog;
    }
}
