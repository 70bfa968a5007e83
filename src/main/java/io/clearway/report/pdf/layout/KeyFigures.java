package io.clearway.report.pdf.layout;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Style;
import java.util.ArrayList;
import java.util.List;

/** A band of a few figures side by side, each with a label above and a remark below. */
public final class KeyFigures {
    private static final double PADDING = 7;

    private final List<Text> figures = new ArrayList<>();

    public KeyFigures with(String label, String figure, String... remarks) {
        Text text = Text.of(label, Theme.LABEL).then(figure, Style.bold(12.5));
        for (String remark : remarks) {
            text = text.then(remark, Theme.NOTE);
        }
        figures.add(text);
        return this;
    }

    public void addTo(Story story) {
        double width = story.width() / figures.size();
        List<List<Text.Line>> wrapped = figures.stream()
                .map(text -> text.wrap(story.fonts(), width - 1.5 * PADDING))
                .toList();
        double height = wrapped.stream().mapToDouble(Text::height).max().orElse(0);
        story.add(Strip.of(height + 2 * PADDING, (canvas, box) -> {
            canvas.fill(box, Theme.TINT);
            for (int i = 0; i < wrapped.size(); i++) {
                Text.draw(
                        canvas,
                        wrapped.get(i),
                        new Box(box.x() + i * width + PADDING, box.y() + PADDING, width, height),
                        false);
            }
        }));
        story.space(8);
    }
}
