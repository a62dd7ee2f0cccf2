package dev.motes.report;

/**
 * An HTTP request.
 *
 * @param key the project key; empty for none
 * @param tail bytes after the body's text, in base64
 */
public record Request(String method, String url, String key, String body, String tail) {}
