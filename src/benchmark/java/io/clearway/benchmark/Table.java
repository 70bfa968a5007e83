package io.clearway.benchmark;

import java.util.Locale;

/** Prints Markdown tables, a row as soon as it is measured. */
final class Table {
    private Table() {}

    static void start(String title, String method, String... columns) {
        System.out.printf("%n## %s%n%n%s%n%n", title, method);
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static void row(Object... cells) {
        StringBuilder line = new StringBuilder("|");
        for (Object cell : cells) {
            line.append(' ').append(cell).append(" |");
        }
        System.out.println(line);
    }

    static String time(double seconds) {
        return seconds < 1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
