package dev.motes.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Objects;

/** Brings a database up to date with the scripts {@code 1.sql}, {@code 2.sql}… of its dialect. Never edit one: add the next. */
final class Migrations {
    static final int LATEST = 1;

    private Migrations() {}

    /** Runs within one transaction, and gives the version that it found. */
    static int apply(Sql sql, Dialect dialect) throws SQLException {
        dialect.lockSchema(sql);
        sql.script("CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)");
        int found = sql.count("SELECT coalesce(max(version), 0) FROM migrations");
        if (found > LATEST) {
            throw new SQLException("a later release of Motes wrote it (schema " + found + ", where this one knows "
                    + LATEST + "), so run that release");
        }
        for (int version = found + 1; version <= LATEST; version++) {
            sql.script(script(dialect.name() + "/" + version + ".sql"));
            sql.update("INSERT INTO migrations VALUES (?)", version);
        }
        return found;
    }

    private static String script(String name) {
        try (InputStream text = Objects.requireNonNull(Migrations.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
