package io.clearway.web.files;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What a file leaves open, with a button for each answer. */
public final class QuestionCard extends Div {
    static final String TIME_EXAMPLE = "such as 2026-08-14 15:30";

    /** A census table has hundreds of columns, so all but the likeliest are in a list that can be searched. */
    private static final int MOST_COLUMN_BUTTONS = 6;

    public QuestionCard(Question question, BiConsumer<Topic, String> answer) {
        addClassNames("notice", "stack", "file-question");
        getElement().setAttribute("role", "alert");
        Div choices = Parts.styled("choices", new Div());
        List<Question.Choice> all = question.choices();
        int buttons =
                question.topic().isColumn() && all.size() > MOST_COLUMN_BUTTONS + 1 ? MOST_COLUMN_BUTTONS : all.size();
        for (Question.Choice choice : all.subList(0, buttons)) {
            choices.add(Parts.pick(choice.label(), "", () -> answer.accept(question.topic(), choice.answer())));
        }
        add(Parts.styled("lead", new Paragraph(question.text())), choices);
        if (buttons < all.size()) {
            var others = new ComboBox<>("Another column", all.subList(buttons, all.size()));
            others.setPlaceholder("Choose, or type its heading");
            others.setItemLabelGenerator(Question.Choice::label);
            others.addValueChangeListener(
                    change -> answer.accept(question.topic(), change.getValue().answer()));
            add(others);
        }
        Consumer<String> typed = text -> answer.accept(question.topic(), text);
        switch (question.topic()) {
            case CRS -> addField(new TextField("EPSG code", "such as 2263"), "Use this code", typed);
            case START_MINUTE ->
                addField(new TextField("Another of its minutes", "such as 30"), "Use this minute", typed);
            case MINUTE_ZERO -> addField(new TextField("Date and time", TIME_EXAMPLE), "Use this time", typed);
            case TIME_ZONE -> addField(new TextField("Time zone", "such as America/Denver"), "Use this zone", typed);
            default -> {}
        }
    }

    private void addField(TextField field, String action, Consumer<String> typed) {
        field.setValueChangeMode(ValueChangeMode.EAGER);
        Runnable use = () -> {
            if (!field.getValue().isBlank()) {
                typed.accept(field.getValue());
            }
        };
        field.getElement().addEventListener("keydown", key -> use.run()).setFilter("event.key === 'Enter'");
        add(Parts.row(field, new Button(action, click -> use.run())));
    }
}
