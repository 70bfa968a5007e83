package io.clearway.files.ask;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One reading's dealings with the planner: their answers, what was taken for granted, and what they should know. */
public final class Interview {
    private final Map<Topic, String> answers;
    private final Map<Topic, String> settled = new EnumMap<>(Topic.class);
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public Interview(Map<Topic, String> answers) {
        this.answers = Map.copyOf(answers);
    }

    public Optional<String> answer(Topic topic) {
        return Optional.ofNullable(answers.get(topic)).map(String::strip);
    }

    /** The answer, which must be among the choices; without one, the reading stops and asks. */
    public String choose(Topic topic, String question, List<Question.Choice> choices) {
        return answer(topic)
                .flatMap(given -> choices.stream()
                        .map(Question.Choice::answer)
                        .filter(given::equalsIgnoreCase)
                        .findFirst())
                .map(chosen -> settle(topic, chosen))
                .orElseThrow(() -> new Unanswered(topic, question, choices));
    }

    public String settle(Topic topic, String value) {
        settled.put(topic, value);
        return value;
    }

    public void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** A note that may mean that the file is wrong or incomplete. */
    public void warn(String warning) {
        note(warning);
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Map<Topic, String> settled() {
        return Map.copyOf(settled);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
