package dev.motes.crash;

import java.util.function.Consumer;

/** Named locks that the pages of an origin share. A page's locks are freed when it dies. */
interface PageLocks {
    /**
     * Asks for one.
     *
     * @param ifFree whether to be refused, and not to wait, while another page has it
     * @param granted gets what gives the lock back
     * @param refused also run where the browser denies locks
     */
    void request(String name, boolean ifFree, Consumer<Runnable> granted, Runnable refused);
}
