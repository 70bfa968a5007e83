package io.clearway.web.editor;

import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import io.clearway.keeping.ClashException;
import io.clearway.web.parts.Parts;

/** Brings each reason for which a change is turned down before the planner. */
public final class Refusals {
    private Refusals() {}

    /** For a form, which shows a {@link BadInputException} and stays open. */
    public static void asBadInput(Runnable change) {
        try {
            change.run();
        } catch (RefusedException refused) {
            throw new BadInputException(String.valueOf(refused.getMessage()), refused);
        } catch (ClashException clash) {
            throw of("Not done.", clash, "Check that, then try again.");
        }
    }

    /** For a change that has no form. */
    public static void toasting(Runnable change) {
        try {
            asBadInput(change);
        } catch (BadInputException refused) {
            Parts.toast(String.join(" ", refused.problems()));
        }
    }

    static BadInputException of(String verdict, ClashException clash, String advice) {
        return new BadInputException(verdict + " " + String.join(" ", clash.clashes()) + " " + advice, clash);
    }
}
