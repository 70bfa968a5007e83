package io.clearway.web.parts;

import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;

/** A small table of figures, with a label at the start of each row. */
public final class Figures extends NativeTable {
    public Figures(String... headings) {
        addClassName("figures");
        if (headings.length > 0) {
            NativeTableRow head = getHead().addRow();
            for (String heading : headings) {
                head.add(heading(heading, "col"));
            }
        }
    }

    public NativeTableRow addRow(String label, String... figures) {
        NativeTableRow row = getBody().addRow();
        row.add(heading(label, "row"));
        for (String figure : figures) {
            row.addDataCell().setText(figure);
        }
        return row;
    }

    private static NativeTableHeaderCell heading(String text, String scope) {
        var cell = new NativeTableHeaderCell(text);
        cell.getElement().setAttribute("scope", scope);
        return cell;
    }
}
