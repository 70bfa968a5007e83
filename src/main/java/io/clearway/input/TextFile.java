package io.clearway.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Decodes a user's text: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A code page is not guessed. */
public final class TextFile {

    private TextFile() {}

    public static String read(Path file) {
        return decode(bytes(file), file.toString());
    }

    public static byte[] bytes(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + " is a folder. Give the path of a file.");
            }
            // A pipe has no size, so the reading is bounded too.
            try (InputStream content = Files.newInputStream(file)) {
                Ceiling.FILE_BYTES.check(Files.size(file));
                return new Allowance().read(content);
            } catch (BadInputException tooLarge) {
                throw tooLarge.at(file.toString());
            }
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + " does not exist. Check the path.", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + " may not be read. Check its permissions.", e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read (" + e.getMessage() + "). Check the path.", e);
        }
    }

    public static String decode(byte[] bytes, String sourceName) {
        try {
            new Allowance().holdText(bytes.length);
        } catch (BadInputException tooLarge) {
            throw tooLarge.at(sourceName);
        }
        Charset charset = charsetOf(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean broken = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(sourceName + " is not a text file. Check that it is the right file.");
        }
        if (broken) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new BadInputException(sourceName + ", line " + line + ": the text is not valid " + charset
                    + ". Save the file again with the encoding UTF-8.");
        }
        return withoutByteOrderMark(text);
    }

    public static String withoutByteOrderMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    /** Without a mark, the zero bytes around a first ASCII character give the encoding away. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = ByteBuffer.wrap(bytes).getChar();
        boolean wide = bytes.length >= 4;
        if (wide && first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE || bytes[1] == 0) {
            return wide && bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
