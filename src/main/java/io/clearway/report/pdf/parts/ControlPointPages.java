package io.clearway.report.pdf.parts;

import static io.clearway.report.pdf.parts.Material.number;

import io.clearway.plan.Plan;
import io.clearway.plan.describe.Words;
import io.clearway.report.crews.ControlPoint;
import io.clearway.report.crews.ControlPoints;
import io.clearway.report.crews.Phrases;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.layout.Painter;
import io.clearway.report.pdf.layout.Story;
import io.clearway.report.pdf.layout.Strip;
import io.clearway.report.pdf.layout.Table;
import io.clearway.report.pdf.layout.Table.Column;
import io.clearway.report.pdf.layout.Text;
import io.clearway.report.pdf.layout.Theme;
import io.clearway.scenario.Printing;
import java.io.IOException;
import java.util.List;

/** The crews that the plan needs, and a card of orders for each control point. */
public final class ControlPointPages {
    private static final double SKETCH_WIDTH = 250;
    private static final double SKETCH_HEIGHT = 210;
    private static final double BADGE_WIDTH = 27;
    private static final double BADGE_HEIGHT = 17;
    private static final double GAP = 9;
    private static final double INDENT = BADGE_WIDTH + GAP;
    private static final double PADDING = 6;
    /** Orders that are taller go below one another, where a page can break them. */
    private static final double TALLEST_CARD = 380;

    private final Material material;
    private final Story story;

    public ControlPointPages(Material material) {
        this.material = material;
        story = material.book().body();
    }

    static String key(ControlPoint point) {
        return "point " + point.number();
    }

    public void write() {
        ControlPoints points = material.points();
        if (points.all().isEmpty()) {
            return;
        }
        story.part("Control points");
        totals(points);
        for (Plan.Corridor corridor : material.plan().corridors()) {
            story.heading("Corridor " + corridor.id() + ": " + material.inUnits(corridor.title()));
            points.ofCorridor(corridor.id()).forEach(this::card);
        }
        if (!points.ofEmergencyLanes().isEmpty()) {
            story.heading("Emergency lanes");
            story.introduction(
                    "These points are at a lane's ends, where it becomes a road's only lane, and where a road with "
                            + ControlPoints.BUSY_VEHICLES
                            + " or more evacuating vehicles meets it. The other side streets need signs or cones, which are not counted.");
            points.ofEmergencyLanes().forEach(this::card);
        }
        JunctionList.write(material);
    }

    private void totals(ControlPoints points) {
        story.introduction(
                "Staff and barricades are rules of thumb for one shift, not a standard and not the result of a survey. Change them in the scenario's settings to match your own practice.");
        Table table = new Table(
                story,
                Column.text("Kind of point", 34),
                Column.text("Rule of thumb for each", 32),
                Column.number("Points", 10),
                Column.number("Staff", 10),
                Column.number("Barricades", 14));
        for (Printing.Post post : Printing.Post.values()) {
            List<ControlPoint> some = points.all().stream()
                    .filter(point -> point.kind().post() == post)
                    .toList();
            Printing.Crew crew = material.settings().printing().crew(post);
            table.row(
                    post.label(),
                    crew.staff() + " staff, " + Words.count(crew.barricades(), "barricade"),
                    number(some.size()),
                    number(Material.staff(some)),
                    number(Material.barricades(some)));
        }
        table.strongRow("Total", "", number(points.all().size()), number(points.staff()), number(points.barricades()))
                .end();
        story.paragraph(
                "Points at one junction share a crew, which is counted once. Sweeping, relief and command come on top."
                        + " Left and right are as the driver sees them. A figure such as “700/h” is the plan's peak in vehicles an hour; peaks on different roads need not add up.",
                Theme.NOTE);
        if (material.plan().junctions().stream().anyMatch(Plan.Junction::onCorridor)) {
            story.paragraph("Some cards say that streams must take turns. " + JunctionList.ADVICE, Theme.NOTE);
        }
    }

    private void card(ControlPoint point) {
        boolean sketched = point.kind().post() == Printing.Post.TERMINUS || point.kind() == ControlPoint.Kind.CROSSOVER;
        double full = story.width() - INDENT;
        double column = sketched ? full - SKETCH_WIDTH - GAP : (full - GAP) / 2;
        Text block = orders(Text.NONE, "BLOCK", point.block());
        Text both = orders(block, "WAVE THROUGH", point.waveThrough());
        List<Text.Line> title = wrap(title(point), sketched ? column : full);
        List<Text.Line> left = wrap(sketched ? both : block, column);
        List<Text.Line> right =
                wrap(sketched ? Text.NONE : orders(Text.NONE, "WAVE THROUGH", point.waveThrough()), column);
        double height = Text.height(title) + Math.max(Text.height(left), Text.height(right));
        Painter sketch = (canvas, box) -> material.figures()
                .sketch(
                        canvas,
                        new Box(
                                box.right() - SKETCH_WIDTH,
                                box.top() - PADDING - SKETCH_HEIGHT,
                                SKETCH_WIDTH,
                                SKETCH_HEIGHT),
                        point);
        story.anchor(key(point));
        if (height <= TALLEST_CARD) {
            story.add(Strip.of(Math.max(height, sketched ? SKETCH_HEIGHT : 0) + PADDING, (canvas, box) -> {
                head(canvas, box, point, title);
                double below = box.height() - PADDING - Text.height(title);
                Text.draw(canvas, left, new Box(box.x() + INDENT, box.y(), column, below), false);
                Text.draw(canvas, right, new Box(box.right() - column, box.y(), column, below), false);
                (sketched ? sketch : Painter.NOTHING).paint(canvas, box);
            }));
        } else {
            List<Text.Line> wide = wrap(title(point), full);
            story.add(Strip.of(Text.height(wide) + PADDING, (canvas, box) -> head(canvas, box, point, wide))
                    .kept(true));
            story.text(both, false);
            if (sketched) {
                story.add(Strip.of(SKETCH_HEIGHT + PADDING, sketch));
            }
        }
        story.space(PADDING);
    }

    private List<Text.Line> wrap(Text text, double width) {
        return text.wrap(story.fonts(), width);
    }

    static String crew(ControlPoint point) {
        String crew = point.staff() + " staff, " + Words.count(point.barricades(), "barricade");
        if (point.sharedWith() != null) {
            crew = "the crew of point " + point.sharedWith()
                    + (point.staff() + point.barricades() > 0 ? " and another " + crew : "");
        }
        return crew;
    }

    private static Text title(ControlPoint point) {
        String crew = crew(point);
        String corridor = point.corridor() == null ? "" : "Corridor " + point.corridor() + " · ";
        return Text.of(point.name(), Style.bold(9.5))
                .then(
                        corridor + point.kind().label() + " · "
                                + Material.unbroken(Phrases.coordinates(point.position())) + " · "
                                + (point.sharedWith() == null ? Material.unbroken(crew) : crew),
                        Theme.NOTE);
    }

    private static void head(Canvas canvas, Box card, ControlPoint point, List<Text.Line> title) throws IOException {
        canvas.line(card.x(), card.top(), card.right(), card.top(), 0.4, Theme.RULE);
        Box badge = new Box(card.x() + 0.5, card.top() - PADDING - 2 - BADGE_HEIGHT, BADGE_WIDTH, BADGE_HEIGHT);
        canvas.outline(badge, 1, Style.INK);
        canvas.centred(Integer.toString(point.number()), badge.centreX(), badge.y() + 5, Style.bold(9.5));
        Text.draw(
                canvas,
                title,
                new Box(card.x() + INDENT, card.y(), card.width() - INDENT, card.height() - PADDING),
                false);
    }

    private static Text orders(Text before, String label, List<String> orders) {
        return before.then(label, Theme.LABEL, 4)
                .thenList(
                        orders.isEmpty() ? List.of("The plan sends no traffic through here.") : orders,
                        Theme.CELL,
                        "•");
    }
}
