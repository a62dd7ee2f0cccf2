package dev.motes.e2e.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;

/** A page's memory. */
public final class Heap {
    private Heap() {}

    /** The bytes of its JavaScript objects and typed arrays, after a collection. */
    public static long of(Page page) {
        CDPSession browser = page.context().newCDPSession(page);
        // Weak references are cleared by one collection, and their targets freed by the next.
        browser.send("HeapProfiler.collectGarbage");
        browser.send("HeapProfiler.collectGarbage");
        JsonObject usage = browser.send("Runtime.getHeapUsage");
        browser.detach();
        return usage.get("usedSize").getAsLong()
                + usage.get("backingStorageSize").getAsLong();
    }
}
