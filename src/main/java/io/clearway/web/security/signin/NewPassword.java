package io.clearway.web.security.signin;

import io.clearway.access.accounts.Passwords;
import io.clearway.input.BadInputException;
import jakarta.servlet.http.HttpServletRequest;

/** The pair of fields in which someone chooses a password. */
final class NewPassword {
    private NewPassword() {}

    static FormPage ask(FormPage page, String label) {
        return page.password(label + " (" + Passwords.SHORTEST + " characters or more)", "password", "new-password")
                .password(label + " again", "again", "new-password");
    }

    static String from(HttpServletRequest request) {
        String password = request.getParameter("password");
        if (password == null || !password.equals(request.getParameter("again"))) {
            throw new BadInputException("The two passwords differ. Type them again.");
        }
        return password;
    }
}
