package io.clearway.web.areas;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import io.clearway.roads.Bounds;
import io.clearway.web.parts.Wording;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The four sides of a box, in degrees. */
final class BoxFields extends Div {
    private static final Pattern DEGREES = Pattern.compile("([+-]?)(\\d{1,3}(?:[.,]\\d*)?)°?([NSEW]?)");

    private final TextField west = new TextField("West");
    private final TextField south = new TextField("South");
    private final TextField east = new TextField("East");
    private final TextField north = new TextField("North");
    private final List<TextField> sides = List.of(west, south, east, north);

    BoxFields(Runnable typed) {
        addClassName("box-fields");
        for (TextField side : sides) {
            side.setPlaceholder(side.equals(west) || side.equals(east) ? "Longitude" : "Latitude");
            side.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    typed.run();
                }
            });
            add(side);
        }
    }

    void set(Bounds box) {
        west.setValue(text(box.west()));
        south.setValue(text(box.south()));
        east.setValue(text(box.east()));
        north.setValue(text(box.north()));
    }

    boolean isComplete() {
        return sides.stream().noneMatch(side -> side.getValue().isBlank());
    }

    Bounds box() {
        if (!isComplete()) {
            throw new BadInputException("There is no box yet. Search for a place, draw a box, or type its four sides.");
        }
        return new Bounds(read(west, "EW"), read(south, "NS"), read(east, "EW"), read(north, "NS"));
    }

    private static double read(TextField side, String hemispheres) {
        return degrees(side.getLabel(), side.getValue(), hemispheres);
    }

    /** No degree has thousands, so unlike other numbers "39,125" has one meaning. */
    static double degrees(String side, String typed, String hemispheres) {
        Matcher parts = DEGREES.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("[−–]", "-")
                .replaceAll("^\\s+|\\s+(?!\\d)", "")
                .toUpperCase(Locale.ROOT));
        if (!parts.matches()
                || !hemispheres.contains(parts.group(3))
                || (!parts.group(1).isEmpty() && !parts.group(3).isEmpty())) {
            throw new BadInputException(side + ": " + Words.quote(typed) + " is not in decimal degrees. Write it like"
                    + " -21.59 or 21.59 " + hemispheres.charAt(1) + ".");
        }
        boolean negative = parts.group(1).equals("-") || parts.group(3).matches("[SW]");
        return (negative ? -1 : 1) * Double.parseDouble(parts.group(2).replace(',', '.'));
    }

    /** To about ten metres. */
    private static String text(double degrees) {
        return Wording.plain(Math.round(degrees * 1e4) / 1e4);
    }
}
