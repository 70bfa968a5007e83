package io.clearway.files;

import io.clearway.files.address.AddressColumns;
import io.clearway.files.address.AddressedShelter;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.files.format.Row;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layer's shelters that have an address and no position. They are set aside for the planner to place. */
final class AddressRows {
    private static final String REMEDY = "Use \"Import a file\" in the browser, which matches addresses to an area's"
            + " streets, or add latitude and longitude.";

    private final Columns columns;
    private final boolean hasArea;
    private final @Nullable AddressColumns source;
    private final Map<Row, String> addresses = new LinkedHashMap<>();
    private final List<AddressedShelter> shelters = new ArrayList<>();

    AddressRows(Columns columns, Role role, boolean hasArea) {
        this.columns = columns;
        this.hasArea = hasArea;
        source = role == Role.SHELTER
                ? AddressColumns.find(columns.layer(), columns.interview()).orElse(null)
                : null;
    }

    /** A table's positions; null if it has addresses in their place. Columns that may be coordinates are asked about first. */
    @Nullable
    Positions positionsOrNone() {
        try {
            return new Positions(columns);
        } catch (Unanswered asked) {
            boolean chosen = columns.interview().answer(Topic.ADDRESS).isPresent();
            if (source == null || (!chosen && columns.mayHoldCoordinates())) {
                throw asked;
            }
            if (!hasArea) {
                throw new BadInputException("Its shelters have addresses but no coordinates. " + REMEDY, asked);
            }
            settle();
            return null;
        }
    }

    /** Sets aside a row that has no position, and says whether it had an address to go by. */
    boolean take(Row row) {
        String address = source == null ? "" : source.of(row);
        if (address.isEmpty()) {
            return false;
        }
        if (!hasArea) {
            throw new BadInputException("It has an address but no position. " + REMEDY);
        }
        Ceiling.NAME.check(address.length());
        settle();
        addresses.put(row, address);
        return true;
    }

    private void settle() {
        columns.interview()
                .settle(
                        Topic.ADDRESS,
                        columns.heading(Objects.requireNonNull(source).street()));
    }

    List<Row> rows() {
        return List.copyOf(addresses.keySet());
    }

    void add(Row row, String name, @Nullable Double capacity) {
        shelters.add(new AddressedShelter(
                name,
                Objects.requireNonNull(addresses.get(row)),
                capacity == null ? null : (int) Math.round(capacity)));
    }

    int count() {
        return shelters.size();
    }

    List<AddressedShelter> shelters() {
        return List.copyOf(shelters);
    }
}
