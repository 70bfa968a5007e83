package io.clearway.web.live;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.dom.Element;
import io.clearway.access.Rights;
import io.clearway.access.Role;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;

/** One page's view, and the rights with which it was filled. All but {@link #takeNews} runs with the page's lock. */
final class GuardedView {
    private final UI page;
    private final Component view;
    private final List<Long> scenarios;
    private final LongFunction<Optional<Rights.Seen>> rights;
    private final Supplier<Runnable> fill;
    /** Empty until the view has been filled without a fault. */
    private List<Optional<Rights.Seen>> granted = List.of();

    private Runnable follow = () -> {};
    private volatile List<String> stamps = List.of();

    GuardedView(
            UI page,
            Component view,
            List<Long> scenarios,
            LongFunction<Optional<Rights.Seen>> rights,
            Supplier<Runnable> fill) {
        this.page = page;
        this.view = view;
        this.scenarios = scenarios;
        this.rights = rights;
        this.fill = fill;
        refill(rightsNow());
    }

    List<Long> scenarios() {
        return scenarios;
    }

    /** Whether the page's own stamps differ from last time. */
    boolean takeNews(Map<Long, String> all) {
        List<String> before = stamps;
        stamps = Stream.concat(Stream.of(Pulse.ACCOUNTS), scenarios.stream())
                .map(id -> String.valueOf(all.get(id)))
                .toList();
        return !stamps.equals(before);
    }

    void catchUp() {
        try {
            check();
            if (view.isAttached()) {
                follow.run();
            }
        } catch (DataAccessException down) {
            lookAgain();
        }
    }

    /** Makes the next beat catch up, which also sends what has been held back. */
    void lookAgain() {
        stamps = List.of();
    }

    void check() {
        if (page.isClosing()) {
            closeDialogs();
            empty();
        } else if (view.isAttached()) {
            List<Optional<Rights.Seen>> now = rightsNow();
            List<Optional<Role>> roles = roles(now);
            if (!roles.equals(roles(granted))) {
                closeDialogs();
                if (!granted.isEmpty() && !roles.get(0).equals(roles(granted).get(0))) {
                    roles.get(0)
                            .ifPresent(role -> Parts.toast("Your role in this scenario is now: " + role.word() + "."));
                }
                refill(now);
            } else if (!areas(now).equals(areas(granted))) {
                refill(now);
            }
        }
    }

    private List<Optional<Rights.Seen>> rightsNow() {
        return scenarios.stream()
                .map(id -> rights.apply(id).filter(seen -> !seen.binned()))
                .toList();
    }

    private static List<Optional<Role>> roles(List<Optional<Rights.Seen>> rights) {
        return rights.stream().map(seen -> seen.map(Rights.Seen::role)).toList();
    }

    private static List<Optional<Long>> areas(List<Optional<Rights.Seen>> rights) {
        return rights.stream().map(seen -> seen.map(Rights.Seen::area)).toList();
    }

    /** Rights are read before the data, so that a change in between is seen by the next check. */
    private void refill(List<Optional<Rights.Seen>> now) {
        empty();
        granted = List.of();
        follow = fill.get();
        granted = now;
    }

    private void empty() {
        follow = () -> {};
        view.getElement().removeAllChildren();
    }

    private void closeDialogs() {
        // A dialog that has just been opened joins the page only when the response is written.
        page.getInternals().getStateTree().runExecutionsBeforeClientResponse();
        dialogsIn(page.getElement()).toList().forEach(Element::removeFromParent);
    }

    private static Stream<Element> dialogsIn(Element parent) {
        boolean dialog = parent.getComponent()
                .filter(part -> part instanceof Dialog || part instanceof ConfirmDialog)
                .isPresent();
        return dialog ? Stream.of(parent) : parent.getChildren().flatMap(GuardedView::dialogsIn);
    }
}
