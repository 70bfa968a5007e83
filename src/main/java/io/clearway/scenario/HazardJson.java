package io.clearway.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.input.Words;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A hazard's properties in a scenario file, and the settings that go with it. */
final class HazardJson {

    static final String MARGIN = "marginMinutes";
    static final String MINUTE_ZERO = "minuteZero";

    private HazardJson() {}

    static Feature.Hazard read(String name, Geometry geometry, Members properties) {
        double from = properties.required("fromMinute", Limit.MINUTE, "the minute at which the hazard arrives there");
        Double until = properties.number("untilMinute", Limit.MINUTE);
        Optional<String> problem = Limit.passingProblem(from, until);
        problem.ifPresent(words -> properties.fault("untilMinute", words));
        return new Feature.Hazard(
                name,
                geometry,
                from,
                problem.isPresent() ? null : until,
                Objects.requireNonNullElse(properties.text("future"), ""),
                properties.flag("sparesBridges"),
                properties.flag("sketch"));
    }

    static void write(Feature.Hazard hazard, ObjectNode properties) {
        Members.put(properties, "fromMinute", hazard.fromMinute());
        Members.put(properties, "untilMinute", hazard.untilMinute());
        if (!hazard.future().isEmpty()) {
            properties.put("future", hazard.future());
        }
        if (hazard.sparesBridges()) {
            properties.put("sparesBridges", true);
        }
        if (hazard.sketch()) {
            properties.put("sketch", true);
        }
    }

    static HazardTiming readTiming(Members settings) {
        return new HazardTiming(
                settings.number(MARGIN, Limit.MARGIN_MINUTES, HazardTiming.DEFAULTS.marginMinutes()),
                readMinuteZero(settings));
    }

    private static @Nullable LocalDateTime readMinuteZero(Members settings) {
        String text = settings.text(MINUTE_ZERO);
        try {
            return text == null ? null : LocalDateTime.parse(text.strip().replace(' ', 'T'));
        } catch (DateTimeParseException notATime) {
            settings.fault(
                    MINUTE_ZERO,
                    Words.quote(Objects.requireNonNull(text))
                            + " is not a local date and time. Write it as 2026-08-14T15:30.");
            return null;
        }
    }

    static void writeTiming(HazardTiming timing, ObjectNode settings) {
        Members.put(settings, MARGIN, timing.marginMinutes());
        if (timing.minuteZero() != null) {
            settings.put(MINUTE_ZERO, timing.minuteZero().toString());
        }
    }
}
