package io.clearway.web.api.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** An error as RFC 9457 has it. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Problem(
        String type,
        String title,
        int status,
        @Schema(description = "The cause and the remedy") String detail,

        @Schema(description = "Each fault of the input, where there is a list")
        List<String> problems) {

    private static final ObjectMapper JSON = new ObjectMapper();

    static Problem of(HttpStatus status, String detail) {
        return new Problem("about:blank", status.getReasonPhrase(), status.value(), detail, List.of());
    }

    static Problem ofInput(List<String> faults) {
        Problem plain = of(HttpStatus.BAD_REQUEST, String.join("\n", faults));
        return new Problem(plain.type, plain.title, plain.status, plain.detail, faults);
    }

    /** Whatever the request said it accepts. */
    void send(HttpServletResponse response) throws IOException {
        response.resetBuffer();
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(JSON.writeValueAsBytes(this));
    }
}
