package io.clearway.input;

import java.util.List;

/** Something that the user supplied cannot be used. Each problem names the place, the cause and the remedy. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(String problem, Throwable cause) {
        this(problem);
        initCause(cause);
    }

    public BadInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    /** The same problems, each after the name of the file or other place that they are about. */
    public BadInputException at(String place) {
        var placed = new BadInputException(
                problems.stream().map(problem -> place + ": " + problem).toList());
        placed.initCause(this);
        return placed;
    }

    public List<String> problems() {
        return problems;
    }
}
