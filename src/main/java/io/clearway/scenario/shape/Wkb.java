package io.clearway.scenario.shape;

import io.clearway.input.Ceiling;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;
import org.locationtech.jts.io.WKBReader;

/** Reads WKB from a user's file. JTS's reader recurses, and reserves memory by the counts that the bytes declare. */
public final class Wkb {
    private static final int HAS_Z = 0x80000000;
    private static final int HAS_M = 0x40000000;
    private static final int HAS_SRID = 0x20000000;

    private Wkb() {}

    public static Geometry read(byte[] wkb, GeometryFactory factory) throws ParseException {
        try {
            skipShape(ByteBuffer.wrap(wkb), 1);
            return new WKBReader(factory).read(wkb);
        } catch (BufferUnderflowException | IllegalArgumentException | ArithmeticException e) {
            throw new ParseException(e);
        }
    }

    /** Shows that the bytes hold all that they declare. */
    private static void skipShape(ByteBuffer wkb, int depth) throws ParseException {
        byte order = wkb.get();
        if (depth > Ceiling.NESTING.most() || (order != 0 && order != 1)) {
            throw new ParseException("Nested too deeply, or in no byte order");
        }
        int code = wkb.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        // PostGIS flags heights and measures; ISO adds 1000, 2000 or 3000 to the type.
        int thousands = (code & 0xFFFF) / 1000;
        boolean z = (code & HAS_Z) != 0 || thousands == 1 || thousands == 3;
        boolean m = (code & HAS_M) != 0 || thousands == 2 || thousands == 3;
        int vertexBytes = Double.BYTES * (2 + (z ? 1 : 0) + (m ? 1 : 0));
        skip(wkb, (code & HAS_SRID) == 0 ? 0 : 1, Integer.BYTES);
        switch ((code & 0xFFFF) % 1000) {
            case WKBConstants.wkbPoint -> skip(wkb, 1, vertexBytes);
            case WKBConstants.wkbLineString -> skip(wkb, count(wkb), vertexBytes);
            case WKBConstants.wkbPolygon -> {
                for (int rings = count(wkb); rings > 0; rings--) {
                    skip(wkb, count(wkb), vertexBytes);
                }
            }
            default -> {
                for (int parts = count(wkb); parts > 0; parts--) {
                    skipShape(wkb, depth + 1);
                }
            }
        }
    }

    private static int count(ByteBuffer wkb) {
        return Math.toIntExact(Integer.toUnsignedLong(wkb.getInt()));
    }

    private static void skip(ByteBuffer wkb, int count, int bytesEach) {
        wkb.position(Math.addExact(wkb.position(), Math.multiplyExact(count, bytesEach)));
    }
}
