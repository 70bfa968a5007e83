package io.clearway.files.raster;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The values that stand for "nothing here" in a raster that does not declare them. The planner confirms them. */
public final class NoData {
    /** What tools write into empty cells. */
    private static final Set<Float> USUAL_MARKS = Set.of(255f, 999f, 9999f, 32767f, 65535f, 99999f, 999999f);

    private static final float BEYOND_ANY_VALUE = 1e9f;

    private final Interview interview;
    private final String meaning;
    private final String otherwise;
    private final String answer;
    private final List<String> given;
    private final List<Float> marks;

    /**
     * @param meaning what a mark means, such as "never reached"
     * @param otherwise what any other value is, such as "time"
     */
    public NoData(Interview interview, String meaning, String otherwise) {
        this.interview = interview;
        this.meaning = meaning;
        this.otherwise = otherwise;
        answer = interview.answer(Topic.NO_DATA).orElse("");
        List<String> parts = List.of(answer.split(",", -1));
        given = parts.stream().allMatch(NumberText::isNumber) ? parts : List.of();
        marks = given.stream().map(mark -> (float) NumberText.parse(mark, true)).toList();
    }

    public static boolean isUsualMark(double highest) {
        return highest >= BEYOND_ANY_VALUE || USUAL_MARKS.contains((float) highest);
    }

    public boolean marks(float value) {
        for (float mark : marks) {
            if (mark == value) {
                return true;
            }
        }
        return false;
    }

    /** Stops and asks if there are suspects and no answer. {@code cellsThat} ends the question. */
    public void settle(List<Float> suspected, String cellsThat) {
        if (!given.isEmpty()) {
            interview.note("Cells with the value " + String.join(" or ", given) + " count as " + meaning + ".");
            return;
        }
        if (answer.equalsIgnoreCase("none") || (suspected.isEmpty() && answer.isEmpty())) {
            return;
        }
        List<String> suspects = suspected.stream()
                .map(mark -> mark.toString().replaceFirst("\\.0$", ""))
                .toList();
        List<Choice> choices = new ArrayList<>();
        suspects.forEach(mark -> choices.add(new Choice(mark, mark + " means " + meaning)));
        if (suspects.size() > 1) {
            choices.add(new Choice(String.join(",", suspects), "Each of them means " + meaning));
        }
        choices.add(new Choice("none", "Every value is a " + otherwise));
        throw new Unanswered(
                Topic.NO_DATA,
                (suspects.isEmpty()
                                ? Words.quote(answer) + " is not a number."
                                : "Some cells have the value " + String.join(" or ", suspects) + ".")
                        + " Does a value mark the cells that " + cellsThat + "?",
                choices);
    }
}
