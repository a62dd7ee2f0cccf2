package dev.motes.e2e.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;

/** A page's memory. */
public final class Heap {
    private Heap() {}

    /** The bytes of its JavaScript objects, compiled code and typed arrays, after a collection. */
    public static long of(Page page) {
        JsonObject usage = collected(page).send("Runtime.getHeapUsage");
        return usage.get("usedSize").getAsLong()
                + usage.get("backingStorageSize").getAsLong();
    }

    /** The bytes of its typed arrays alone. */
    public static long arraysOf(Page page) {
        return collected(page)
                .send("Runtime.getHeapUsage")
                .get("backingStorageSize")
                .getAsLong();
    }

    /** How many objects are alive. Unlike their bytes, that does not grow as the browser compiles. */
    public static int objectsOf(Page page) {
        CDPSession browser = collected(page);
        JsonObject prototype = browser.send("Runtime.evaluate", json("expression", "Object.prototype"));
        JsonObject found = browser.send(
                "Runtime.queryObjects",
                json(
                        "prototypeObjectId",
                        prototype.getAsJsonObject("result").get("objectId").getAsString()));
        // The list keeps them all alive until its session ends.
        browser.detach();
        return Integer.parseInt(found.getAsJsonObject("objects")
                .get("description")
                .getAsString()
                .replaceAll("\\D", ""));
    }

    private static CDPSession collected(Page page) {
        CDPSession browser = page.context().newCDPSession(page);
        // Weak references are cleared by one collection, and their targets freed by the next.
        browser.send("HeapProfiler.collectGarbage");
        browser.send("HeapProfiler.collectGarbage");
        return browser;
    }

    private static JsonObject json(String key, String value) {
        JsonObject object = new JsonObject();
        object.addProperty(key, value);
        return object;
    }
}
