package dev.assay.internal.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Gzip at its lowest level, which is several times as fast, for somewhat more bytes. */
public final class FastGzip extends GZIPOutputStream {
    public FastGzip(OutputStream out) throws IOException {
        super(out, 1 << 14);
        def.setLevel(Deflater.BEST_SPEED);
    }
}
