package io.clearway.files;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.columns.CountColumn;
import io.clearway.files.format.Row;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import io.clearway.scenario.Limit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A column of numbers of people. How its marks and its free text are meant is settled once, for all of it. */
final class Counts {
    private static final Pattern BLANK = Pattern.compile("(?i)|[-–—?.]+|n/?a|nan|null|unknown|#.+[!?]|#n/a|tb[cd]|不明");
    private static final Pattern UNIT =
            Pattern.compile("(?iu)(?<=\\d)\\s*(people|persons?|pers\\.?|personen|personnes|personas|pessoas|[人名명])$");
    private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)");
    private static final Pattern FIGURE = Pattern.compile("\\d{1,3}(?:[ '’]\\d{3})+(?!\\d)|\\d+(?:[.,]\\d+)*");

    private static final int LONGEST_TEXT = 500;

    private final int column;
    private final boolean markIsDecimal;
    private final String figure;
    private final String usualText;
    private final int scale;

    Counts(List<Row> rows, int column, String heading, Optional<Character> fileMark, Interview interview) {
        this.column = column;
        List<String> texts = rows.stream()
                .filter(row -> row.cell(column) instanceof String)
                .map(this::text)
                .toList();
        scale = chooseScale(heading, rows, interview);
        markIsDecimal = markIsDecimal(texts, heading, fileMark, interview);
        Map<String, List<String>> byWording = texts.stream()
                .filter(text -> !NumberText.isNumber(text) && !figures(text).isEmpty())
                .collect(Collectors.groupingBy(Counts::wording, LinkedHashMap::new, Collectors.toList()));
        usualText = byWording.isEmpty()
                ? ""
                : Collections.max(byWording.values(), (a, b) -> a.size() - b.size())
                        .get(0);
        figure = usualText.isEmpty() ? "" : chooseFigure(heading, interview);
    }

    /** Null for an empty cell, and for a negative number, which agencies write for "unknown". */
    @Nullable
    Double of(Row row) {
        String text = text(row);
        if (BLANK.matcher(text).matches()) {
            return null;
        }
        double count = row.cell(column) instanceof Number number
                ? number.doubleValue()
                : NumberText.isNumber(text) ? NumberText.parse(text, markIsDecimal) : fromFreeText(text);
        if (count < 0) {
            return null;
        }
        count = scale == 1 ? count : Math.rint(count * scale);
        if (!(count <= Limit.PEOPLE.max())) {
            throw new BadInputException(Words.quote(text) + " is not a possible number of people.");
        }
        return count;
    }

    private String text(Row row) {
        return UNIT.matcher(Normalizer.normalize(row.text(column), Normalizer.Form.NFKC))
                .replaceFirst("");
    }

    private double fromFreeText(String text) {
        List<String> figures = figures(text);
        int usual = figures(usualText).size();
        if (figure.equals("none") || figures.isEmpty() || !figures.stream().allMatch(NumberText::isNumber)) {
            throw new BadInputException(Words.quote(text) + " is not a number of people.");
        }
        // "40 outdoors / 10 indoors" among rows that begin with indoors would give the wrong figure.
        if (figures.size() != usual || !wording(text).equals(wording(usualText))) {
            throw new BadInputException(Words.quote(text) + " is not worded like " + Words.quote(usualText) + ".");
        }
        List<String> chosen = figure.equals("sum") ? figures : List.of(figures.get(figure.equals("first") ? 0 : 1));
        double count = chosen.stream()
                .mapToDouble(part -> NumberText.parse(part, false))
                .sum();
        if (count != Math.rint(count)) {
            throw new BadInputException(Words.quote(text) + " is not a whole number of people.");
        }
        return count;
    }

    private int chooseScale(String heading, List<Row> rows, Interview interview) {
        if (column == Columns.NONE
                || (CountColumn.scale(heading) == 1
                        && interview.answer(Topic.SCALE).isEmpty())) {
            return 1;
        }
        String example = rows.stream()
                .map(this::text)
                .filter(NumberText::isNumber)
                .findFirst()
                .orElse("1");
        int chosen = Integer.parseInt(interview.choose(
                Topic.SCALE,
                "In what unit is " + Words.quote(example) + " under " + Words.quote(heading) + "?",
                List.of(
                        new Choice("1000", "Thousands of people"),
                        new Choice("10000", "Tens of thousands"),
                        new Choice("1", "People"))));
        if (chosen > 1) {
            interview.note("The numbers under " + Words.quote(heading) + " were multiplied by " + chosen + ".");
        }
        return chosen;
    }

    private String chooseFigure(String heading, Interview interview) {
        List<String> figures = figures(usualText);
        List<Choice> choices = new ArrayList<>(List.of(new Choice("first", "The first number: " + figures.get(0))));
        if (figures.size() > 1) {
            choices.add(new Choice("second", "The second number: " + figures.get(1)));
            choices.add(new Choice("sum", "Their sum: " + String.join(" + ", figures)));
        }
        choices.add(new Choice("none", "None: such rows have no number"));
        return interview.choose(
                Topic.FIGURE,
                "The column " + Words.quote(heading) + " holds free text, such as " + Words.quote(usualText)
                        + ". Which number counts?",
                choices);
    }

    private static boolean markIsDecimal(
            List<String> texts, String heading, Optional<Character> fileMark, Interview interview) {
        List<String> open = texts.stream().filter(NumberText::isAmbiguous).toList();
        if (open.isEmpty()) {
            return false;
        }
        String example = open.get(0);
        char mark = example.contains(",") ? ',' : '.';
        boolean oneMark = open.stream().allMatch(text -> text.indexOf(mark) >= 0);
        // Coordinates with the same mark prove nothing: people paste them into sheets of any locale.
        Optional<Character> decimal = NumberText.decimalMark(texts).or(() -> fileMark.filter(other -> other != mark));
        if (oneMark && decimal.isPresent() && interview.answer(Topic.MARK).isEmpty()) {
            return decimal.get() == mark;
        }
        return interview
                .choose(
                        Topic.MARK,
                        "What does " + Words.quote(example) + " mean in the column " + Words.quote(heading) + "?",
                        List.of(
                                new Choice("thousands", example.replaceAll("[.,]", "") + " people"),
                                new Choice("decimal", "About " + Math.round(NumberText.parse(example, true)))))
                .equals("decimal");
    }

    /** The numbers outside brackets; those inside, such as "(half of 400 m2)", only explain. */
    private static List<String> figures(String text) {
        if (text.length() > LONGEST_TEXT) {
            return List.of();
        }
        return FIGURE.matcher(ASIDE.matcher(text).replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String wording(String text) {
        return Words.key(FIGURE.matcher(ASIDE.matcher(text).replaceAll(" ")).replaceAll(""));
    }
}
