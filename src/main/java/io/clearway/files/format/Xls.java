package io.clearway.files.format;

import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Excel 97 to 2003, with a layer for each visible sheet. POI streams the records; none of its workbook model is built. */
@SuppressWarnings("JavaLangClash")
final class Xls {
    static final String SIGNATURE = "\u00D0\u00CF\u0011\u00E0";

    private static final int SECTOR_SHIFT_AT = 30;
    private static final int TABLE_SECTORS_AT = 44;
    /** An empty shared text takes 3 bytes in the file, and an object or two on the heap. */
    private static final int HEAP_BYTES_OF_BYTE = 20;

    private final Allowance allowance;
    private final List<BoundSheetRecord> declared = new ArrayList<>();
    private final List<Map<Integer, List<Object>>> sheets = new ArrayList<>();
    private SSTRecord sharedTexts = new SSTRecord();
    /** The formula whose text follows in a record of its own. */
    private @Nullable FormulaRecord awaitingText;

    private Xls(Allowance allowance) {
        this.allowance = allowance;
    }

    static List<Layer> read(byte[] content, Allowance allowance) {
        var xls = new Xls(allowance);
        try {
            xls.payFor(content);
            try (var container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
                // POI sets aside memory by the size that the root declares for the small streams.
                if (container.getPropertyTable().getRoot().getSize() > content.length) {
                    throw new IOException("The small streams are longer than the file");
                }
                Set<String> streams = container.getRoot().getEntryNames();
                String workbook = streams.stream()
                        .filter("Workbook"::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> OtherFormats.ofOfficeStreams(streams));
                try (InputStream records = container.createDocumentInputStream(workbook)) {
                    xls.readRecords(new RecordFactoryInputStream(records, false));
                }
            }
        } catch (BadInputException refused) {
            throw refused;
        } catch (EncryptedDocumentException e) {
            throw OtherFormats.encrypted();
        } catch (IOException | RuntimeException e) {
            throw Formats.damaged("Excel workbook", e);
        }
        return xls.layers();
    }

    /** POI sets aside as much memory as the header says that the file's allocation table can address. */
    private void payFor(byte[] content) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        long sectorBytes = header.get(SECTOR_SHIFT_AT) == 12 ? 4_096 : 512;
        long tableBytes = Integer.toUnsignedLong(header.getInt(TABLE_SECTORS_AT)) * sectorBytes;
        if (tableBytes > content.length) {
            throw new IOException("The allocation table is longer than the file");
        }
        allowance.hold(tableBytes / Integer.BYTES * sectorBytes + (long) content.length * HEAP_BYTES_OF_BYTE);
    }

    /** The workbook's own records and each sheet's stand between a BOF and an EOF; so does a chart within a sheet. */
    private void readRecords(RecordFactoryInputStream records) throws IOException {
        int depth = 0;
        boolean inWorksheet = false;
        for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord start) {
                if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                    allowance.spend(Ceiling.ARCHIVE_ENTRIES, 1);
                    sheets.add(new TreeMap<>());
                    inWorksheet = start.getType() == BOFRecord.TYPE_WORKSHEET;
                }
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (record instanceof BoundSheetRecord sheet) {
                declared.add(sheet);
            } else if (record instanceof SSTRecord texts) {
                sharedTexts = texts;
            } else if (depth == 1 && inWorksheet) {
                readCell(record);
            }
        }
        if (depth != 0 || sheets.size() != declared.size()) {
            throw new IOException("A sheet is missing or has no end");
        }
    }

    private void readCell(Record record) {
        if (record instanceof NumberRecord cell) {
            put(cell, cell.getValue());
        } else if (record instanceof LabelSSTRecord cell) {
            put(cell, sharedTexts.getString(cell.getSSTIndex()).getString());
        } else if (record instanceof LabelRecord cell) {
            put(cell, cell.getValue());
        } else if (record instanceof BoolErrRecord cell) {
            put(cell, cell.isBoolean() ? String.valueOf(cell.getBooleanValue()) : error(cell.getErrorValue()));
        } else if (record instanceof FormulaRecord cell) {
            awaitingText = cell.hasCachedResultString() ? cell : null;
            put(cell, savedResult(cell));
        } else if (record instanceof StringRecord text && awaitingText != null) {
            put(awaitingText, text.getString());
        }
    }

    private static Object savedResult(FormulaRecord formula) {
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> formula.getValue();
            case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> "";
        };
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
    }

    private void put(CellValueRecordInterface cell, Object value) {
        int column = Short.toUnsignedInt(cell.getColumn());
        Ceiling.COLUMNS.check(column + 1L);
        List<Object> row = sheets.get(sheets.size() - 1).computeIfAbsent(cell.getRow(), first -> new ArrayList<>());
        allowance.hold((long) Long.BYTES * (column + 1 - row.size()));
        while (row.size() <= column) {
            row.add("");
        }
        row.set(column, value);
    }

    private List<Layer> layers() {
        BoundSheetRecord[] names = BoundSheetRecord.orderByBofPosition(declared);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            if (!names[i].isHidden() && !names[i].isVeryHidden()) {
                List<Row> rows = sheets.get(i).entrySet().stream()
                        .map(row -> new Row("row " + (row.getKey() + 1), row.getValue(), null, null))
                        .filter(row -> !row.filled().isEmpty())
                        .map(row -> Tables.paidFor(row, allowance))
                        .toList();
                layers.add(Tables.table(names[i].getSheetname(), rows, false));
            }
        }
        return layers;
    }
}
