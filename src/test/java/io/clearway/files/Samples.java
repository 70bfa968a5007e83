package io.clearway.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Short ways to read a file in a test. No file has a telling name, so its format is found from its content. */
final class Samples {
    private Samples() {}

    static Reading read(String text, Role role) {
        return read(text, role, Map.of());
    }

    static Reading read(String text, Role role, Map<Topic, String> answers) {
        return read(text.getBytes(UTF_8), role, answers);
    }

    static Reading read(byte[] content, Role role, Map<Topic, String> answers) {
        return new PlannerFile("sample", content).read(role, answers, null);
    }

    static List<Feature> features(Reading reading) {
        assertThat(reading.problems()).isEmpty();
        assertThat(reading.question()).isNull();
        return reading.features();
    }

    static List<Integer> capacities(Reading reading) {
        return features(reading).stream()
                .map(feature -> ((Feature.Shelter) feature).capacity())
                .toList();
    }

    static Question asked(Reading reading, Topic topic) {
        assertThat(reading.question()).as("%s", reading).isNotNull();
        assertThat(reading.question().topic()).as(reading.question().text()).isEqualTo(topic);
        assertThat(reading.features()).isEmpty();
        return reading.question();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
