package io.clearway.web.api.http;

import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.HttpStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.WebUtils;

/** A file that comes as a request's whole body, or as the part "file" of a form. Its reader bounds it as well. */
public record Upload(String name, InputStream content) implements AutoCloseable {
    public static final String AREAS = "/api/areas";
    public static final String SCENARIOS = "/api/scenarios/import";

    static final Set<String> ROUTES = Set.of(AREAS, SCENARIOS);

    public static Upload of(HttpServletRequest request, String nameIfNone, Ceiling size) throws IOException {
        if (request.getContentLengthLong() > size.most()) {
            throw new ResponseStatusException(
                    HttpStatus.PAYLOAD_TOO_LARGE, nameIfNone + ": " + size.refusal(request.getContentLengthLong()));
        }
        MultipartRequest form = WebUtils.getNativeRequest(request, MultipartRequest.class);
        if (form == null) {
            return new Upload(nameIfNone, request.getInputStream());
        }
        MultipartFile file = form.getFile("file");
        if (file == null) {
            throw new BadInputException("The form has no file called \"file\". With curl, send -F file=@PATH.");
        }
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "").replaceAll(".*[/\\\\]|\\p{Cc}", "");
        return new Upload(name.isBlank() ? nameIfNone : name, file.getInputStream());
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
