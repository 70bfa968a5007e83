package io.clearway.web.api.http;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.INTERNAL_SERVER_ERROR;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.PRECONDITION_FAILED;
import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import io.clearway.keeping.BusyException;
import io.clearway.keeping.ClashException;
import io.clearway.keeping.NoRoom;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers whatever is thrown under /api with a {@link Problem}. */
@Component
final class Problems implements HandlerExceptionResolver, Ordered {
    static final String OUR_FAULT =
            "Clearway failed. The server's log has the cause; show it to whoever runs Clearway.";

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    static boolean isUnderApi(HttpServletRequest request, String uri) {
        return (uri + "/").startsWith(request.getContextPath() + "/api/");
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        if (!isUnderApi(request, request.getRequestURI())
                || response.isCommitted()
                || thrown instanceof AsyncRequestNotUsableException) {
            return null;
        }
        Problem problem = expected(thrown).orElseGet(() -> unexpected(request, thrown));
        if (thrown instanceof ErrorResponse spring) {
            spring.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        if (problem.status() == SERVICE_UNAVAILABLE.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "30");
        }
        try {
            problem.send(response);
        } catch (IOException gone) {
            LOG.debug("The caller left before the answer", gone);
        }
        return new ModelAndView();
    }

    private static Optional<Problem> expected(Exception thrown) {
        Optional<String> noRoom = NoRoom.explain(thrown);
        if (noRoom.isPresent()) {
            LOG.error(
                    "A disk is full: {}",
                    NestedExceptionUtils.getMostSpecificCause(thrown).getMessage());
            return Optional.of(Problem.of(HttpStatus.INSUFFICIENT_STORAGE, noRoom.get()));
        }
        if (thrown instanceof RefusedException refusal) {
            return Optional.of(
                    refusal.isNotFound()
                            ? Problem.of(NOT_FOUND, refusal.getMessage() + " Check the id, or ask its owner.")
                            : Problem.of(FORBIDDEN, String.valueOf(refusal.getMessage())));
        }
        if (thrown instanceof BadInputException bad) {
            return Optional.of(Problem.ofInput(bad.problems()));
        }
        if (thrown instanceof ClashException clash) {
            return Optional.of(Problem.of(
                    PRECONDITION_FAILED, "Nothing was saved. " + clash.getMessage() + " " + IfMatch.START_AGAIN));
        }
        if (thrown instanceof BusyException) {
            return Optional.of(Problem.of(SERVICE_UNAVAILABLE, String.valueOf(thrown.getMessage())));
        }
        return RequestFaults.of(thrown);
    }

    private static Problem unexpected(HttpServletRequest request, Exception thrown) {
        LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), thrown);
        boolean database = thrown instanceof DataAccessResourceFailureException
                || thrown instanceof TransientDataAccessException
                || thrown instanceof TransactionException;
        return database
                ? Problem.of(SERVICE_UNAVAILABLE, "The database does not answer. Try again soon.")
                : Problem.of(INTERNAL_SERVER_ERROR, OUR_FAULT);
    }
}
