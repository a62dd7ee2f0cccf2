package dev.motes.crash;

import java.util.Map;

/**
 * A visit that went wrong.
 *
 * @param died whether it ended while on screen without a word: killed, or out of memory
 * @param error its first uncaught error, with the stack trace; empty if it had none
 * @param visit the id of its stored log
 * @param environment its version, browser, system, GPU and screen
 * @param log its stored log; empty if that is no longer kept
 */
public record Crash(boolean died, String error, String visit, Map<String, String> environment, String log) {}
