package dev.motes.stage.internal;

import dev.motes.browser.Http;
import dev.motes.effect.Limits;
import dev.motes.effect.internal.Names;
import dev.motes.json.Numbers;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.typedarrays.Uint8Array;

/**
 * A file's content, or why there is none.
 *
 * @param problem empty when the file was read
 */
record Download(String url, ArrayBuffer content, String problem) {
    private static final String UNREACHABLE =
            "it could not be fetched. Check the address, the connection, and that its server allows CORS.";

    static JSPromise<Download> of(String url, Blob blob) {
        return blob.getSize() > Limits.FILE_BYTES
                ? JSPromise.resolve(tooLarge(url))
                : read(url, blob.arrayBuffer(), "it could not be read. It may have moved or changed: choose it again.");
    }

    /** Never rejects. Servers of single-page sites answer any URL with a page, so one counts as missing. */
    static JSPromise<Download> fetch(String url) {
        return Http.fetch(url)
                .flatThen(response -> accept(url, response), reason -> JSPromise.resolve(failed(url, UNREACHABLE)));
    }

    static Download failed(String url, String problem) {
        return new Download(url, new ArrayBuffer(0), problem);
    }

    boolean isRead() {
        return problem.isEmpty();
    }

    byte[] bytes() {
        return new Int8Array(content).copyToJavaArray();
    }

    private static JSPromise<Download> accept(String url, Http.Response response) {
        boolean large = Numbers.parse(Http.header(response, "content-length")) > Limits.FILE_BYTES;
        if (response.isOk() && !large) {
            return read(url, response.arrayBuffer(), UNREACHABLE);
        }
        Http.discard(response);
        return JSPromise.resolve(
                large
                        ? tooLarge(url)
                        : failed(url, "the server answered " + response.getStatus() + ". Check the path."));
    }

    private static JSPromise<Download> read(String url, JSPromise<ArrayBuffer> body, String problem) {
        return body.then(content -> check(new Download(url, content, "")), reason -> failed(url, problem));
    }

    private static Download check(Download file) {
        if (file.content.getByteLength() > Limits.FILE_BYTES) {
            return tooLarge(file.url);
        }
        String start = Names.lowerCase(file.start()).trim();
        if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
            return failed(file.url, "this is a web page. Check the path.");
        }
        if (start.startsWith("version https://git-lfs")) {
            return failed(file.url, "this is a Git LFS pointer, not the file itself. Run git lfs pull.");
        }
        return file;
    }

    /** The first bytes as characters, which tell the kind of file. */
    String start() {
        Uint8Array bytes = new Uint8Array(content);
        char[] chars = new char[Math.min(64, bytes.getLength())];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) bytes.get(i);
        }
        return new String(chars);
    }

    private static Download tooLarge(String url) {
        return failed(url, "the file is larger than " + (Limits.FILE_BYTES >> 20) + " MB. Make it smaller.");
    }
}
