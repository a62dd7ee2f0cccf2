/** The server of the site, the collector and the inbox. It runs on the JVM only, and is no part of the library's jar. */
@NullMarked
package dev.motes.server;

import org.jspecify.annotations.NullMarked;
