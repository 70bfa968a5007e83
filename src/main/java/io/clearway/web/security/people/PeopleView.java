package io.clearway.web.security.people;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.clearway.access.Activity;
import io.clearway.access.Caller;
import io.clearway.access.Caller.Person;
import io.clearway.access.RefusedException;
import io.clearway.access.Rights;
import io.clearway.access.accounts.Account;
import io.clearway.access.accounts.Account.Status;
import io.clearway.access.accounts.Accounts;
import io.clearway.input.BadInputException;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import io.clearway.web.security.Callers;
import java.util.List;

/** The administrators' page: who can sign in, and what was done to accounts. */
@Route("people")
@PageTitle("People · Clearway")
public final class PeopleView extends TeamPage implements BeforeEnterObserver {
    private static final int RECENT = 100;

    private final Caller caller = Callers.current();
    private final Rights rights;
    private final Accounts accounts;
    private final Activity activity;

    PeopleView(Rights rights, Accounts accounts, Activity activity) {
        super(rights);
        this.rights = rights;
        this.accounts = accounts;
        this.activity = activity;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (caller instanceof Person) {
            draw();
        } else {
            event.forwardTo("");
        }
    }

    private void draw() {
        if (!rights.isAdministrator(caller)) {
            Section refusal = section("People");
            refusal.add(new Paragraph("Only an administrator can see this page."));
            show(refusal);
            return;
        }
        Section people = section("People", Parts.primaryButton("Add person", this::askForPerson));
        accounts.all(caller).forEach(account -> people.add(line(account)));
        Section record = section("Recent changes");
        activity.ofTeam(caller, RECENT)
                .forEach(entry -> record.add(
                        Parts.styled("past", line(entry.what(), entry.who() + " · " + Wording.moment(entry.at())))));
        show(people, record);
    }

    private Div line(Account account) {
        Div line = line(
                account.label(),
                String.join(
                        " · ",
                        account.administrator() ? "Administrator" : "Planner",
                        Wording.count(account.scenarios(), "scenario"),
                        account.signedInAt() == null
                                ? "never signed in"
                                : "last signed in " + Wording.moment(account.signedInAt())));
        if (account.status() == Status.WAITING) {
            Button admit = Parts.smallButton("Let in", () -> change(() -> accounts.enable(caller, account.id())));
            admit.setAriaLabel("Let in " + account.label());
            line.add(Parts.badge("Waiting"), admit);
        } else if (account.status() == Status.DISABLED) {
            line.add(Parts.badge("Disabled"));
        }
        Button more = Parts.iconButton(VaadinIcon.ELLIPSIS_DOTS_V, "Change " + account.label(), () -> {});
        var menu = new ContextMenu(more);
        menu.setOpenOnClick(true);
        offerChanges(menu, account);
        line.add(more);
        return line;
    }

    private void offerChanges(ContextMenu menu, Account account) {
        if (account.status() == Status.DISABLED) {
            menu.addItem("Enable", click -> change(() -> accounts.enable(caller, account.id())));
            if (account.scenarios() > 0) {
                menu.addItem("Hand over scenarios…", click -> askForHeir(account));
            }
            return;
        }
        if (account.status() == Status.ACTIVE) {
            menu.addItem(
                    account.administrator() ? "Make a planner" : "Make an administrator",
                    click -> change(() -> accounts.setAdministrator(caller, account.id(), !account.administrator())));
        }
        // One's own session would end before the new password could be read.
        if (account.hasPassword()
                && !Long.valueOf(account.id()).equals(caller.author().account())) {
            menu.addItem(
                    "Reset password…",
                    click -> Parts.confirm(
                            "Reset the password of " + account.name() + "?",
                            "They are signed out everywhere, and their tokens stop working.",
                            "Reset",
                            () -> change(() -> passOn(account.name(), accounts.resetPassword(caller, account.id())))));
        }
        menu.addItem(
                "Disable…",
                click -> Parts.confirm(
                        "Disable " + account.name() + "?",
                        "They are signed out at once, and their tokens stop working. Their scenarios and links stay"
                                + " until you hand them to someone else.",
                        "Disable",
                        () -> change(() -> accounts.disable(caller, account.id()))));
    }

    private void askForPerson() {
        TextField name = field("Name");
        name.setAutofocus(true);
        TextField username = field("Username");
        Checkbox administrator = Parts.styled("wide", new Checkbox("Administrator"));
        new FormDialog("Add person", "Add", Parts.styled("form", new Div(name, username, administrator)), () -> {
                    passOn(
                            name.getValue(),
                            accounts.add(caller, username.getValue(), name.getValue(), administrator.getValue()));
                    draw();
                })
                .open();
    }

    private void askForHeir(Account leaver) {
        List<Account> active = accounts.all(caller).stream()
                .filter(account -> account.status() == Status.ACTIVE)
                .toList();
        var heir = new Select<Account>();
        heir.setLabel("New owner");
        heir.setItemLabelGenerator(account -> account == null ? "" : account.label());
        heir.setItems(active);
        Div form = Parts.stack(
                new Paragraph("The new owner gets " + Wording.count(leaver.scenarios(), "scenario") + " of "
                        + leaver.name() + ", private ones too, with their shares and links. This is recorded."),
                heir);
        new FormDialog("Hand over scenarios", "Hand over", form, () -> {
                    Account chosen =
                            heir.getOptionalValue().orElseThrow(() -> new BadInputException("Choose the new owner."));
                    accounts.handOver(caller, leaver.id(), chosen.id());
                    draw();
                })
                .open();
    }

    private static void passOn(String name, String password) {
        showOnce("Password for " + name, password, "Pass it on privately, and ask them to change it under Account.");
    }

    private void change(Runnable change) {
        try {
            change.run();
        } catch (BadInputException | RefusedException e) {
            Parts.toast(String.valueOf(e.getMessage()));
        }
        draw();
    }
}
