package io.clearway.access;

import static io.clearway.access.Action.DELETE;
import static io.clearway.access.Action.EDIT;
import static io.clearway.access.Action.READ;
import static io.clearway.access.Action.SEE_PLAN;
import static io.clearway.access.Action.SHARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.clearway.access.Caller.LinkHolder;
import io.clearway.access.Shares.Standing;
import io.clearway.input.BadInputException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RightsTest {
    private final Team team = new Team();
    private final Rights rights = team.rights;
    private final Shares shares = team.shares;
    private final long scenario = team.scenario;

    @AfterEach
    void close() {
        team.close();
    }

    @Test
    void eachRoleMayDoItsPartAndABinnedScenarioIsItsOwnersAlone() {
        LinkHolder holder = team.link("Police");
        assertThat(allowed(Caller.LOCAL)).containsExactly(Action.values());
        assertThat(allowed(team.owner)).containsExactly(Action.values());
        assertThat(allowed(team.editor)).containsExactly(SEE_PLAN, READ, EDIT);
        assertThat(allowed(team.viewer)).containsExactly(SEE_PLAN, READ);
        assertThat(allowed(holder)).containsExactly(SEE_PLAN);
        assertThat(rights.scenarios(holder)).isEmpty();
        assertThat(rights.scenarios(team.viewer))
                .containsExactly(new Rights.Seen(scenario, team.area, "Flood", Role.VIEWER, false, "owner"));
        assertThat(refusal(team.viewer, scenario).isNotFound()).isFalse();
        assertShutOut(team.stranger, team.administrator, Caller.NOBODY, new LinkHolder(""), new LinkHolder("a\0'"));

        team.jdbc.sql("update scenario set binned_at = now()").update();
        assertShutOut(team.editor, team.viewer, holder);
        assertThat(allowed(team.owner)).containsExactly(SEE_PLAN, READ, SHARE, DELETE);

        team.jdbc.sql("update scenario set binned_at = null, owner_id = null").update();
        assertThat(allowed(team.administrator)).containsExactly(Action.values());
        assertShutOut(team.owner);

        team.jdbc.sql("update account set status = 'DISABLED'").update();
        assertShutOut(team.administrator, team.editor);
    }

    @Test
    void aLinkOpensFinishedPlansOfOneScenarioUntilItExpiresOrIsRevoked() {
        LinkHolder holder = team.link("Police");
        LinkHolder second = team.link("Fire service");
        UUID finished = team.plan(scenario, false, false);
        UUID provisional = team.plan(scenario, true, false);
        long elsewhere = team.area();

        assertThat(rights.may(holder, SEE_PLAN, finished)).isTrue();
        assertThat(rights.may(holder, READ, finished)).isFalse();
        assertThat(rights.may(holder, SEE_PLAN, provisional)).isFalse();
        assertThat(rights.may(holder, SEE_PLAN, team.plan(scenario, false, true)))
                .isFalse();
        assertThat(rights.may(team.viewer, READ, provisional)).isTrue();
        assertThat(rights.may(
                        holder, SEE_PLAN, team.plan(team.scenario(team.area, team.owner.account()), false, false)))
                .isFalse();
        assertThat(mayInArea(holder, SEE_PLAN, team.area)).isTrue();
        assertThat(mayInArea(holder, READ, team.area)).isFalse();
        assertThat(mayInArea(holder, SEE_PLAN, elsewhere)).isFalse();

        assertThat(shares.printableToken(holder, scenario)).contains(holder.token());
        assertThat(shares.printableToken(team.owner, scenario)).contains(second.token());
        assertThat(shares.printableToken(team.editor, scenario)).isEmpty();

        shares.revokeLink(
                team.owner, scenario, shares.links(team.owner, scenario).get(0).id());
        assertShutOut(second);
        assertThat(shares.printableToken(team.owner, scenario)).contains(holder.token());
        team.jdbc.sql("update share_link set expires_at = now()").update();
        assertShutOut(holder);
        assertThat(Stream.of(
                                holder.token(),
                                second.token(),
                                "x",
                                team.link("New").token())
                        .map(shares::standing))
                .containsExactly(Standing.EXPIRED, Standing.REVOKED, Standing.UNKNOWN, Standing.LIVE);
        shares.revokeLink(
                team.owner, scenario, shares.links(team.owner, scenario).get(0).id());
        assertThat(mayInArea(holder, SEE_PLAN, team.area)).isFalse();
        assertThat(shares.printableToken(holder, scenario)).isEmpty();
        assertThat(shares.links(team.owner, scenario)).hasSize(3).noneMatch(Shares.Link::live);
    }

    @Test
    void onlyTheOwnerSharesAndEveryChangeIsRecorded() {
        long viewer = team.viewer.account();
        Shares.Link link = shares.createLink(team.owner, scenario, "Police", Instant.parse("2099-01-01T00:00:00Z"));
        long another = team.scenario(team.area, team.editor.account());
        Stream.<Runnable>of(
                        () -> shares.share(team.editor, scenario, viewer, Role.EDITOR),
                        () -> shares.unshare(team.editor, scenario, viewer),
                        () -> shares.links(team.editor, scenario),
                        () -> shares.createLink(team.editor, scenario, "", null),
                        () -> shares.revokeLink(team.editor, another, link.id()),
                        () -> team.activity.of(team.stranger, scenario, 1))
                .forEach(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(RefusedException.class));
        Stream.<Runnable>of(
                        () -> shares.share(team.owner, scenario, viewer, Role.OWNER),
                        () -> shares.share(team.owner, scenario, team.owner.account(), Role.VIEWER),
                        () -> shares.share(team.owner, scenario, 999, Role.VIEWER),
                        () -> shares.createLink(team.owner, scenario, "Late", Instant.EPOCH))
                .forEach(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(BadInputException.class));

        shares.share(team.owner, scenario, viewer, Role.EDITOR);
        shares.unshare(team.owner, scenario, team.editor.account());
        shares.revokeLink(team.owner, scenario, link.id());
        shares.revokeLink(team.owner, scenario, link.id());

        assertShutOut(new LinkHolder(link.token()));
        assertThat(allowed(team.editor)).isEmpty();
        assertThat(shares.people(team.viewer, scenario))
                .extracting(member -> member.person().label() + " " + member.role())
                .containsExactly("owner OWNER", "viewer EDITOR");
        assertThat(team.activity.of(team.viewer, scenario, 4))
                .extracting(entry -> entry.who() + ": " + entry.what())
                .containsExactly(
                        "owner: Revoked the link “Police”",
                        "owner: Stopped sharing with editor",
                        "owner: Shared with viewer as editor",
                        "owner: Made the link “Police”, valid until 2099-01-01T00:00:00Z");
    }

    @Test
    void anAreaIsEveryMembersButCannotBeDeletedFromUnderOthers() {
        assertThat(mayInArea(team.stranger, EDIT, team.area)).isTrue();
        assertThat(mayInArea(Caller.NOBODY, SEE_PLAN, team.area)).isFalse();
        assertThat(mayInArea(team.owner, READ, 999)).isFalse();
        assertThat(mayInArea(team.owner, DELETE, team.area)).isFalse();
        assertThat(mayInArea(team.administrator, DELETE, team.area)).isFalse();
        assertThat(mayInArea(Caller.LOCAL, DELETE, team.area)).isTrue();
        assertThat(mayInArea(team.administrator, DELETE, team.area())).isTrue();
    }

    private List<Action> allowed(Caller caller) {
        return Stream.of(Action.values())
                .filter(action -> rights.may(caller, action, scenario))
                .toList();
    }

    private RefusedException refusal(Caller caller, long id) {
        return catchThrowableOfType(RefusedException.class, () -> rights.require(caller, EDIT, id));
    }

    private void assertShutOut(Caller... callers) {
        for (Caller caller : callers) {
            assertThat(allowed(caller)).as("%s", caller).isEmpty();
            assertThat(rights.scenarios(caller)).isEmpty();
            assertThat(refusal(caller, scenario))
                    .matches(RefusedException::isNotFound)
                    .hasMessage(refusal(caller, 999).getMessage());
        }
    }

    private boolean mayInArea(Caller caller, Action action, long area) {
        try {
            rights.requireInArea(caller, action, area);
            return true;
        } catch (RefusedException refused) {
            return false;
        }
    }
}
