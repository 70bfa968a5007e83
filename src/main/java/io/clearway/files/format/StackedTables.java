package io.clearway.files.format;

import io.clearway.files.ask.Topic;
import io.clearway.input.Allowance;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Tables that stand below each other, as one: the columns of each go under the headings that mean the same. */
public final class StackedTables {
    private final List<String> headings;
    private final Allowance allowance = new Allowance();

    /** Where each column of the present table goes; empty in the first table. */
    private List<Integer> places = List.of();

    private int width;

    StackedTables(List<String> first) {
        headings = new ArrayList<>(first);
        width = first.size();
    }

    /** A later table's headings stay among the rows, so that the planner can be told of them. */
    public static boolean isHeadings(Row row) {
        return HeadingRows.beginsTable(row);
    }

    List<String> headings() {
        return headings;
    }

    /** Of the present table. */
    int width() {
        return width;
    }

    void begin(List<String> next) {
        List<String> meanings =
                new ArrayList<>(headings.stream().map(StackedTables::meaning).toList());
        List<String> keys = new ArrayList<>(headings.stream().map(Headings::key).toList());
        allowance.spend(Ceiling.CELLS, (long) next.size() * headings.size());
        places = new ArrayList<>();
        for (String heading : next) {
            int place = keys.indexOf(Headings.key(heading));
            place = place < 0 ? meanings.indexOf(meaning(heading)) : place;
            if (place < 0) {
                place = headings.size();
                headings.add(heading);
            } else {
                keys.set(place, "-");
                meanings.set(place, "-");
            }
            places.add(place);
        }
        Ceiling.COLUMNS.check(headings.size());
        width = next.size();
    }

    Row aligned(Row row) {
        if (places.isEmpty()) {
            return row;
        }
        allowance.spend(Ceiling.CELLS, headings.size());
        List<Object> cells = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        IntStream.range(0, width).forEach(column -> cells.set(places.get(column), row.cell(column)));
        return new Row(row.place(), cells, null, row.fault());
    }

    private static String meaning(String heading) {
        for (Topic axis : List.of(Topic.X, Topic.Y)) {
            if (Headings.meansDegrees(heading, axis)) {
                return axis + " "
                        + Hemisphere.inHeading(heading, axis)
                                .filter(side -> side != Hemisphere.NORTH && side != Hemisphere.EAST);
            }
        }
        boolean qualified = heading.chars().anyMatch(Character::isDigit);
        for (Topic count : List.of(Topic.CAPACITY, Topic.PEOPLE)) {
            if (!qualified && Headings.means(heading, count)) {
                return count.name();
            }
        }
        return Headings.isName(heading) ? Topic.NAME.name() : Headings.key(heading);
    }
}
