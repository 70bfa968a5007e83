package io.clearway.files;

import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.columns.Angle;
import io.clearway.files.format.Hemisphere;
import io.clearway.files.format.Row;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import java.util.List;
import java.util.Optional;

/** X or Y of a table's rows: one column, with perhaps others for its minutes, seconds and hemisphere. */
final class Axis {
    private final Columns columns;
    private final Topic axis;
    private final int column;
    private final int minutes;
    private final int seconds;
    private final int hemisphere;
    private final Optional<Hemisphere> ofHeading;

    Axis(Columns columns, Topic axis) {
        this.columns = columns;
        this.axis = axis;
        column = columns.coordinate(axis);
        minutes = columns.minutes(axis, column);
        seconds = columns.seconds(axis, minutes);
        hemisphere = columns.hemisphere(axis, column, Math.max(column, Math.max(minutes, seconds)));
        ofHeading = Hemisphere.inHeading(columns.heading(column), axis);
    }

    int column() {
        return column;
    }

    /** In a {@code projected} system, 583,412 is a whole number; in degrees it has three decimals. */
    double of(Row row, boolean projected) {
        String text = row.text(column);
        double size;
        boolean negative;
        String letter = "";
        if (row.cell(column) instanceof Number || NumberText.isNumber(text)) {
            double number =
                    row.cell(column) instanceof Number cell ? cell.doubleValue() : NumberText.parse(text, !projected);
            if (projected || Math.abs(number) > 360) {
                return number;
            }
            size = Math.abs(number);
            negative = Math.copySign(1, number) < 0;
        } else {
            Angle angle = Angle.parse(text).orElseThrow(() -> fault(row, column, "is not a coordinate"));
            size = angle.degrees();
            negative = angle.signs().contains("-");
            letter = angle.letter();
        }
        double minute = sixtieths(row, minutes);
        double second = sixtieths(row, seconds);
        size += Math.abs(minute) / 60 + Math.abs(second) / 3600;
        Optional<Hemisphere> side = side(row, letter);
        return negative || minute < 0 || second < 0 || (side.isPresent() && isNegative(side.get(), columns))
                ? -size
                : size;
    }

    /** Asks what O means. */
    static boolean isNegative(Hemisphere side, Columns columns) {
        if (side != Hemisphere.LETTER_O) {
            return side == Hemisphere.WEST || side == Hemisphere.SOUTH;
        }
        return columns.interview()
                .choose(
                        Topic.LETTER_O,
                        "Its longitudes are marked O. Is that west or east?",
                        List.of(
                                new Choice("west", "West, as in oeste, ouest and ovest"),
                                new Choice("east", "East, as in Ost and oost")))
                .equals("west");
    }

    /** The cell's own letter goes before the column of hemispheres, and that before the heading. */
    private Optional<Hemisphere> side(Row row, String letter) {
        String word = letter.isEmpty() ? row.text(hemisphere) : letter;
        if (word.isEmpty()) {
            if (ofHeading.isPresent() && ofHeading.get() != Hemisphere.NORTH && ofHeading.get() != Hemisphere.EAST) {
                columns.interview().note(noteOnHeading(ofHeading.get()));
            }
            return ofHeading;
        }
        int source = letter.isEmpty() ? hemisphere : column;
        Hemisphere side = Hemisphere.named(word).orElseThrow(() -> fault(row, source, "names no hemisphere"));
        if (side.axis() != axis) {
            throw fault(row, source, "has latitude and longitude swapped");
        }
        return Optional.of(side);
    }

    private String noteOnHeading(Hemisphere side) {
        return "The heading " + Words.quote(columns.heading(column)) + " was taken to mean "
                + (side == Hemisphere.SOUTH ? "south" : side == Hemisphere.WEST ? "west" : "the side marked O") + ".";
    }

    private double sixtieths(Row row, int of) {
        String text = row.text(of);
        if (of == Columns.NONE || (text.isEmpty() && of == seconds)) {
            return 0;
        }
        if (!NumberText.isNumber(text) || Math.abs(NumberText.parse(text, true)) > 60) {
            throw fault(row, of, "is not a number from 0 to 60");
        }
        return NumberText.parse(text, true);
    }

    private BadInputException fault(Row row, int of, String what) {
        String where = " under " + Words.quote(columns.heading(of));
        return new BadInputException(
                row.text(of).isEmpty()
                        ? "It has nothing" + where + "."
                        : Words.quote(row.text(of)) + where + " " + what + ".");
    }
}
