package io.clearway.files.ask;

import java.util.List;

/** Stops a reading at its first open question. */
public final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Question question;

    public Unanswered(Topic topic, String text, List<Question.Choice> choices) {
        super(text);
        question = new Question(topic, text, choices);
    }

    public Question question() {
        return question;
    }
}
