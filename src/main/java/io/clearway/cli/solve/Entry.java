package io.clearway.cli.solve;

import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One object of an instance file, which knows its place for the sake of messages. */
final class Entry {
    private static final double LEAST_AMOUNT = 1e-12;
    private static final double MOST_AMOUNT = 1e15;

    private final String place;
    private final Map<String, JsonNode> members = new HashMap<>();

    /** Other members are ignored, unless one looks like a slip for a member whose absence would change the answer. */
    Entry(JsonNode object, String place, List<String> known) {
        this.place = place;
        if (!object.isObject()) {
            throw new BadInputException(place + ": Expected an object with " + String.join(", ", known) + ".");
        }
        List<String> absent = known.stream().filter(name -> !object.has(name)).toList();
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String typed = member.getKey();
            String meant = known.contains(typed)
                    ? typed
                    : Words.likelyMeant(typed, absent).orElse(typed);
            if (!meant.equals(typed) && !Words.key(meant).equals(Words.key(typed))) {
                throw new BadInputException(
                        place + ": " + Words.quote(typed) + " is not known. Did you mean \"" + meant + "\"?");
            }
            if (!member.getValue().isNull()) {
                members.put(meant, member.getValue());
            }
        }
    }

    boolean has(String member) {
        return members.containsKey(member);
    }

    void forEach(String member, List<String> known, Consumer<Entry> reader) {
        JsonNode list = get(member);
        if (!list.isArray()) {
            throw fault(member, "This must be a list. Write it as [{...}, {...}].");
        }
        for (int i = 0; i < list.size(); i++) {
            reader.accept(new Entry(list.get(i), place + ", " + member + "[" + i + "]", known));
        }
    }

    String name(String member) {
        JsonNode value = get(member);
        if (!(value.isTextual() || value.isIntegralNumber()) || value.asText().isBlank()) {
            throw fault(member, "This must be the name of a node. Write it in quotes.");
        }
        return Normalizer.normalize(value.asText().strip(), Normalizer.Form.NFC);
    }

    int whole(String member, int most) {
        double number = number(member);
        if (number < 0 || number > most || number != Math.rint(number)) {
            throw fault(member, get(member).asText() + " is not possible. Give a whole number from 0 to " + most + ".");
        }
        return (int) number;
    }

    double amount(String member, double otherwise, boolean mayBeZero) {
        if (!has(member)) {
            return otherwise;
        }
        double number = number(member);
        if ((number < LEAST_AMOUNT && !(mayBeZero && number == 0)) || number > MOST_AMOUNT) {
            throw fault(
                    member,
                    get(member).asText() + " is not possible. Give " + (mayBeZero ? "0 or " : "")
                            + "a number from 1e-12 to 1e15.");
        }
        return number;
    }

    boolean flag(String member, boolean otherwise) {
        if (!has(member)) {
            return otherwise;
        }
        String word = get(member).asText().strip();
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw fault(member, Words.quote(get(member).toString()) + " is not possible. Write true or false.");
        }
        return Boolean.parseBoolean(word);
    }

    BadInputException fault(String member, String problem) {
        return new BadInputException(place + ", " + member + ": " + problem);
    }

    private double number(String member) {
        JsonNode value = get(member);
        try {
            return value.isNumber()
                    ? value.doubleValue()
                    : NumberText.parse(value.isTextual() ? value.asText() : value.toString());
        } catch (BadInputException e) {
            throw fault(member, e.problems().get(0));
        }
    }

    private JsonNode get(String member) {
        JsonNode value = members.get(member);
        if (value == null) {
            throw new BadInputException(place + " has no \"" + member + "\". Add it.");
        }
        return value;
    }
}
