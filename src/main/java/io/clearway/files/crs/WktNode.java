package io.clearway.files.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One bracket of a coordinate system's WKT: {@code UNIT["Meter",1.0]} has a keyword and two values. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w+)\\s*\\[|\"([^\"]*)\"|([^\\s,\\[\\]\"]+)|]");

    /** A nameless node around what the text holds. */
    static WktNode parse(String text) {
        var root = new WktNode("", new ArrayList<>(), new ArrayList<>());
        Deque<WktNode> open = new ArrayDeque<>(List.of(root));
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                var node = new WktNode(token.group(1), new ArrayList<>(), new ArrayList<>());
                open.element().children().add(node);
                open.push(node);
            } else if (!token.group().equals("]")) {
                open.element().values().add(token.group(token.group(2) != null ? 2 : 3));
            } else if (open.size() > 1) {
                open.pop();
            }
        }
        return root;
    }

    Stream<WktNode> all(String keywords) {
        return children.stream().filter(child -> child.keyword.matches("(?i)" + keywords));
    }

    Optional<WktNode> child(String keywords) {
        return all(keywords).findFirst();
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    double number(int index) {
        return Double.parseDouble(index < values.size() ? values.get(index) : "");
    }
}
