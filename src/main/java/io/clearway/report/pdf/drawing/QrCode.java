package io.clearway.report.pdf.drawing;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.clearway.input.BadInputException;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.drawing.ink.Colours;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;

/** A link as a QR code. */
public final class QrCode {
    /** The white modules that scanners need around a code. */
    private static final int QUIET = 4;

    private QrCode() {}

    /** Fills the largest square in the middle of the box, white margin included. */
    public static void draw(Canvas canvas, Box box, String link) throws IOException {
        ByteMatrix modules = modules(link);
        int count = modules.getWidth();
        double side = Math.min(box.width(), box.height());
        float module = (float) (side / (count + 2 * QUIET));
        Box square = new Box(box.centreX() - side / 2, box.centreY() - side / 2, side, side);
        canvas.fill(square, Colours.WHITE);
        PDPageContentStream stream = canvas.stream();
        stream.saveGraphicsState();
        stream.transform(new Matrix(module, 0, 0, -module, (float) square.x(), (float) square.top()));
        canvas.fillColour(0);
        for (int y = 0; y < count; y++) {
            for (int x = 0; x < count; x++) {
                if (modules.get(x, y) == 1) {
                    stream.addRect(x + QUIET, y + QUIET, 1, 1);
                }
            }
        }
        // One fill for all, or viewers draw hairlines between the modules.
        stream.fill();
        stream.restoreGraphicsState();
    }

    private static ByteMatrix modules(String link) {
        boolean plain = StandardCharsets.US_ASCII.newEncoder().canEncode(link);
        try {
            return Encoder.encode(
                            link,
                            ErrorCorrectionLevel.M,
                            plain ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
        } catch (WriterException e) {
            throw new BadInputException(
                    "The share link is too long for a QR code. Give Clearway a shorter public address.", e);
        }
    }
}
