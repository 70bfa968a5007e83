package io.clearway.web.sharing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import io.clearway.access.Caller;
import io.clearway.access.Role;
import io.clearway.access.Shares;
import io.clearway.access.Shares.Colleague;
import io.clearway.access.Shares.Member;
import io.clearway.input.BadInputException;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;

/** The people who can open the scenario, and the way to add one. */
final class PeoplePart extends SharePart {
    private final Shares shares;
    private final Caller caller;
    private final long scenario;
    private final ComboBox<Colleague> person = new ComboBox<>("Person");
    private final Div members = Parts.styled("members", new Div());

    PeoplePart(Shares shares, Caller caller, long scenario, Runnable changed) {
        super("People", changed);
        this.shares = shares;
        this.caller = caller;
        this.scenario = scenario;
        person.setItemLabelGenerator(Colleague::label);
        Select<Role> role = roles(Role.VIEWER);
        role.setLabel("Role");
        add(
                Parts.muted("Viewers see the scenario, its history and its plans. Editors also change and plan it."),
                Parts.styled(
                        "adding",
                        Parts.row(person, role, new Button("Add", click -> change(() -> addAs(role.getValue()))))),
                problems,
                members);
        list();
    }

    private void addAs(Role role) {
        Colleague chosen = person.getOptionalValue()
                .orElseThrow(() -> new BadInputException(
                        "Choose a person from the list. An administrator adds accounts for those who are missing."));
        shares.share(caller, scenario, chosen.account(), role);
    }

    @Override
    void list() {
        List<Member> people = shares.people(caller, scenario);
        List<Colleague> present = people.stream().map(Member::person).toList();
        person.setItems(shares.colleagues(caller).stream()
                .filter(colleague -> !present.contains(colleague))
                .toList());
        members.removeAll();
        if (people.stream().noneMatch(member -> member.role() == Role.OWNER)) {
            members.add(Parts.row(name("The administrators"), Parts.muted("Owner")));
        }
        people.forEach(member -> members.add(line(member)));
    }

    private Div line(Member member) {
        Colleague who = member.person();
        if (member.role() == Role.OWNER) {
            return Parts.row(name(who.label()), Parts.muted("Owner"));
        }
        Select<Role> role = roles(member.role());
        role.addThemeVariants(SelectVariant.LUMO_SMALL);
        role.setAriaLabel("Role of " + who.label());
        role.addValueChangeListener(
                chosen -> change(() -> shares.share(caller, scenario, who.account(), chosen.getValue())));
        return Parts.row(
                name(who.label()),
                role,
                Parts.iconButton(
                        VaadinIcon.CLOSE,
                        "Remove " + who.label(),
                        () -> change(() -> shares.unshare(caller, scenario, who.account()))));
    }

    private static Span name(String text) {
        return Parts.styled("spacer", new Span(text));
    }

    private static Select<Role> roles(Role chosen) {
        var select = new Select<Role>();
        select.setItems(Role.VIEWER, Role.EDITOR);
        select.setItemLabelGenerator(Wording::of);
        select.setValue(chosen);
        return select;
    }
}
