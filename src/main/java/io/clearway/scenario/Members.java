package io.clearway.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object as people and GIS tools write it. A fault is noted with its place and the value reads as absent, so
 * that one pass finds every fault.
 */
record Members(JsonNode object, String place, Collection<String> problems) {

    Members at(String otherPlace) {
        return new Members(object, otherPlace, problems);
    }

    Members child(String name) {
        JsonNode child = get(name);
        if (!child.isMissingNode() && !child.isObject()) {
            fault(name, "This must be an object. Write it as {\"name\": value, ...}.");
        }
        return new Members(child, place + ", " + name, problems);
    }

    void fault(String problem) {
        problems.add(place + ": " + problem);
    }

    void fault(String name, String problem) {
        problems.add(place + ", " + name + ": " + problem);
    }

    /** Null and blank values count as absent: a GIS writes them for the columns that a feature does not use. */
    JsonNode get(String name) {
        JsonNode found = MissingNode.getInstance();
        String key = Words.key(name);
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            if (!isBlank(member.getValue()) && Words.key(member.getKey()).equals(key)) {
                if (!found.isMissingNode() && !found.equals(member.getValue())) {
                    fault(name, "It is given twice, with different values. Keep one.");
                }
                found = member.getValue();
            }
        }
        return found;
    }

    boolean has(String name) {
        return !get(name).isMissingNode();
    }

    @Nullable
    String text(String name) {
        JsonNode value = get(name);
        if (value.isContainerNode()) {
            fault(name, "This must be text. Write it in quotes.");
        }
        return value.isValueNode() ? value.asText().strip() : null;
    }

    double number(String name, Limit limit, double otherwise) {
        Double number = number(name, limit);
        return number == null ? otherwise : number;
    }

    /** Notes a fault if the member is missing; {@code what} says what to give. */
    double required(String name, Limit limit, String what) {
        if (!has(name)) {
            fault("It has no \"" + name + "\". Give " + what + ".");
        }
        return number(name, limit, 0);
    }

    @Nullable
    Double number(String name, Limit limit) {
        return has(name) ? number(name, get(name), limit) : null;
    }

    @Nullable
    Double number(String name, JsonNode value, Limit limit) {
        try {
            String text = value.isTextual() ? value.asText() : value.toString();
            double number = value.isNumber()
                    ? value.doubleValue()
                    : NumberText.parse(limit == Limit.PERCENT ? text.replaceFirst("%\\s*$", "") : text);
            if (limit.allows(number)) {
                return number;
            }
            fault(name, Limit.plain(number) + " is not possible. " + limit.remedy());
        } catch (BadInputException e) {
            e.problems().forEach(problem -> fault(name, problem));
        }
        return null;
    }

    @Nullable
    Integer whole(String name, Limit limit) {
        Double number = number(name, limit);
        return number == null ? null : number.intValue();
    }

    /** False if absent. A GIS with no boolean columns writes 1 and 0, or text. */
    boolean flag(String name) {
        String typed = text(name);
        String word = typed == null ? "false" : typed.toLowerCase(Locale.ROOT);
        boolean set = List.of("true", "yes", "1", "1.0").contains(word);
        if (!set && !List.of("false", "no", "0", "0.0").contains(word)) {
            fault(name, Words.quote(word) + " is not known. Use true or false.");
        }
        return set;
    }

    <E extends Enum<E>> @Nullable E choice(String name, E[] choices, boolean required) {
        String typed = text(name);
        List<String> words = Arrays.stream(choices).map(Members::word).toList();
        if (typed == null) {
            if (required) {
                fault("It has no \"" + name + "\". Give it one of: " + String.join(", ", words) + ".");
            }
            return null;
        }
        for (E choice : choices) {
            if (Words.key(choice.name()).equals(Words.key(typed))) {
                return choice;
            }
        }
        fault(name, Words.quote(typed) + " is not known. " + Words.suggest(typed, words));
        return null;
    }

    void refuseOthersThan(List<String> known) {
        others(known).forEach(name -> fault(Words.quote(name) + " is not known. " + Words.suggest(name, known)));
    }

    /** Other members are the user's own columns, unless one looks like a slip for a member that is absent. */
    void refuseSlipsOf(List<String> known) {
        List<String> absent = known.stream().filter(name -> !has(name)).toList();
        for (String name : absent.isEmpty() ? List.<String>of() : others(known)) {
            Words.likelyMeant(name, absent)
                    .ifPresent(meant -> fault(Words.quote(name) + " is not known. Rename it to \"" + meant
                            + "\", or to something less alike if it means something else."));
        }
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    /** Writes nothing for null, and a whole number without a decimal point. */
    static void put(ObjectNode object, String name, @Nullable Number number) {
        if (number != null) {
            object.set(name, node(object, number.doubleValue()));
        }
    }

    static JsonNode node(ObjectNode factory, double value) {
        return value == (int) value ? factory.numberNode((int) value) : factory.numberNode(value);
    }

    private List<String> others(List<String> known) {
        List<String> keys = known.stream().map(Words::key).toList();
        return object.properties().stream()
                .filter(member -> !isBlank(member.getValue()) && !keys.contains(Words.key(member.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isBlank(JsonNode value) {
        return value.isNull() || (value.isTextual() && value.asText().isBlank());
    }
}
