package io.clearway.web.api.http;

import static org.springframework.http.HttpStatus.BAD_REQUEST;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.clearway.input.Ceiling;
import io.clearway.input.Words;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.catalina.connector.ClientAbortException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ResponseStatusException;

/** Words what Spring and Jackson find wrong with a request. Their own messages name classes, and no remedy. */
final class RequestFaults {
    static final String SEE_DOCS = "/api/docs lists the routes and what each takes.";

    private RequestFaults() {}

    static Optional<Problem> of(Exception thrown) {
        List<String> faults = ofInput(thrown);
        if (!faults.isEmpty()) {
            return Optional.of(Problem.ofInput(faults));
        }
        if (thrown instanceof ErrorResponse spring) {
            HttpStatus status = HttpStatus.valueOf(spring.getStatusCode().value());
            return status.is4xxClientError()
                    ? Optional.of(Problem.of(status, detail(spring, status)))
                    : Optional.empty();
        }
        return thrown instanceof MultipartException || thrown instanceof ClientAbortException
                ? Optional.of(Problem.of(BAD_REQUEST, "The upload is cut off or malformed. Send it again."))
                : Optional.empty();
    }

    /** For an error of which only the status is known. */
    static String detail(HttpStatus status) {
        return (status == HttpStatus.NOT_FOUND ? "There is nothing at this address. " : "This request cannot be used. ")
                + SEE_DOCS;
    }

    private static String detail(ErrorResponse thrown, HttpStatus status) {
        if (thrown instanceof ResponseStatusException ours && ours.getReason() != null) {
            return ours.getReason();
        }
        if (thrown instanceof HttpRequestMethodNotSupportedException method) {
            return "This address does not take " + method.getMethod() + ". Use "
                    + either(method.getHeaders().getAllow()) + ".";
        }
        if (thrown instanceof HttpMediaTypeNotSupportedException type) {
            return "This route does not read that type of body. Send the header Content-Type: "
                    + either(type.getSupportedMediaTypes()) + ".";
        }
        if (thrown instanceof HttpMediaTypeNotAcceptableException) {
            return "This route cannot answer in a type that the Accept header allows. Leave the header out.";
        }
        return thrown instanceof MaxUploadSizeExceededException
                ? "The upload: " + Ceiling.EXTRACT_BYTES.refusal()
                : detail(status);
    }

    private static List<String> ofInput(Exception thrown) {
        if (thrown instanceof MethodArgumentTypeMismatchException wrong) {
            return List.of(Words.quote(String.valueOf(wrong.getValue())) + " cannot be the " + wrong.getName()
                    + ". Give " + wanted(wrong.getRequiredType()) + ".");
        }
        if (thrown instanceof MissingServletRequestParameterException missing) {
            String name = missing.getParameterName();
            return List.of("The parameter " + name + " is missing. Add ?" + name + "=... to the address.");
        }
        if (thrown instanceof MethodArgumentNotValidException invalid) {
            return invalid.getFieldErrors().stream()
                    .map(error -> "The body's \"" + error.getField() + "\" is missing or empty. Give it a value.")
                    .sorted()
                    .toList();
        }
        return thrown instanceof HttpMessageNotReadableException ? List.of(unreadable(thrown.getCause())) : List.of();
    }

    private static String unreadable(@Nullable Throwable cause) {
        if (cause instanceof UnrecognizedPropertyException unknown) {
            return "The body has an unknown member " + Words.quote(unknown.getPropertyName()) + ". Use "
                    + either(unknown.getKnownPropertyIds()) + ".";
        }
        if (cause instanceof MismatchedInputException wrong) {
            String member = wrong.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining());
            return (member.isEmpty() ? "The body" : "The body's \"" + member.substring(1) + "\"")
                    + " cannot be used. Give " + wanted(wrong.getTargetType()) + ".";
        }
        if (cause instanceof JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            return "The body is not valid JSON"
                    + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                    + ". Check its quotes, commas and numbers, and that no member stands twice.";
        }
        return "The body is missing or cut off. " + SEE_DOCS;
    }

    private static String wanted(@Nullable Class<?> declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared == null ? Object.class : declared);
        if (type.isEnum()) {
            return either(Stream.of(type.getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .toList());
        }
        if (Number.class.isAssignableFrom(type)) {
            return type == Double.class ? "a number" : "a whole number";
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return Map.<Class<?>, String>of(
                        UUID.class, "the id that Clearway gave, with its 36 characters",
                        Instant.class, "a time such as 2030-06-01T12:00:00Z",
                        Boolean.class, "true or false",
                        String.class, "text")
                .getOrDefault(type, "one JSON object");
    }

    private static String either(Collection<?> choices) {
        return choices.stream().map(String::valueOf).sorted().collect(Collectors.joining(" or "));
    }
}
