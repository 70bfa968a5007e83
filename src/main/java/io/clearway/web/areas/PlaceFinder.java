package io.clearway.web.areas;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableConsumer;
import io.clearway.input.BadInputException;
import io.clearway.roads.download.Nominatim;
import io.clearway.roads.download.Place;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Searches the world for a place, only on Enter or the button, and lists what it finds. */
final class PlaceFinder extends Div {
    private final Nominatim nominatim;
    private final Consumer<Place> chosen;
    private final Consumer<List<String>> problems;
    private final TextField words = new TextField("Place", "Town, county or island");
    private final Paragraph status = Parts.muted("Add the state or country if the name is common.");
    private final Div found = Parts.styled("found-places", new Div());
    private boolean searching;

    /** {@code problems} hears why a search failed, and an empty list when one begins. */
    PlaceFinder(Nominatim nominatim, Consumer<Place> chosen, Consumer<List<String>> problems) {
        this.nominatim = nominatim;
        this.chosen = chosen;
        this.problems = problems;
        addClassNames("stack", "place-finder");
        words.setMaxLength(200);
        words.setValueChangeMode(ValueChangeMode.EAGER);
        words.addKeyDownListener(Key.ENTER, pressed -> search());
        words.setAutofocus(true);
        status.getElement().setAttribute("role", "status");
        add(Parts.row(words, new Button("Search", click -> search())), status, found);
    }

    private void search() {
        if (searching) {
            return;
        }
        searching = true;
        problems.accept(List.of());
        found.removeAll();
        status.setText("Searching…");
        String typed = words.getValue();
        SerializableConsumer<CompletableFuture<List<Place>>> finish =
                UI.getCurrent().accessLater(this::show, () -> {});
        CompletableFuture<List<Place>> answer = CompletableFuture.supplyAsync(() -> nominatim.search(typed));
        var unused = answer.whenComplete((places, failure) -> finish.accept(answer));
    }

    private void show(CompletableFuture<List<Place>> answer) {
        searching = false;
        status.setText("");
        try {
            list(answer.join());
        } catch (CompletionException failure) {
            if (!(failure.getCause() instanceof BadInputException bad)) {
                throw failure;
            }
            problems.accept(bad.problems());
        }
    }

    private void list(List<Place> places) {
        if (places.isEmpty()) {
            status.setText("No place has that name. Check the spelling, try a town nearby, or draw a box.");
            return;
        }
        status.setText("Found " + Wording.count(places.size(), "place") + ".");
        for (Place place : places) {
            String detail = Stream.of(place.kind(), place.within())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" in "));
            NativeButton line = Parts.pick(place.name(), detail, () -> chosen.accept(place));
            line.addClickListener(click -> mark(line));
            found.add(line);
            if (found.getComponentCount() == 1) {
                mark(line);
                chosen.accept(place);
            }
        }
    }

    private void mark(NativeButton line) {
        found.getChildren()
                .forEach(other -> other.getElement().setAttribute("aria-current", String.valueOf(other.equals(line))));
    }
}
