package io.clearway.files;

import io.clearway.files.address.AddressedShelter;
import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a file could be read. It has either features, or a question, or problems.
 *
 * @param addressed the shelters that have only an address, which are not among the features
 * @param settled the layer, columns and so on that were used, whether guessed or answered
 * @param notes what was assumed, mended or left out
 * @param warnings those of the notes that may mean that the file is wrong or incomplete
 */
public record Reading(
        List<Feature> features,
        List<AddressedShelter> addressed,
        @Nullable Question question,
        List<String> problems,
        List<String> notes,
        List<String> warnings,
        Map<Topic, String> settled,
        List<String> layers,
        @Nullable Preview preview) {

    /** The local clock time of minute 0, if the planner gave one. */
    public @Nullable LocalDateTime minuteZero() {
        String time = settled.get(Topic.MINUTE_ZERO);
        return time == null ? null : LocalDateTime.parse(time);
    }

    /** The first rows of the layer. Where {@code hasShapes} is false, the positions come from columns. */
    public record Preview(List<String> columns, List<List<String>> rows, int rowCount, boolean hasShapes) {}
}
