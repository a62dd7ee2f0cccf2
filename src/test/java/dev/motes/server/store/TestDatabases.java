package dev.motes.server.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Empty databases in the PostgreSQL whose JDBC URL is in {@code MOTES_TEST_DATABASE}. */
public final class TestDatabases implements AutoCloseable {
    public static final String VARIABLE = "MOTES_TEST_DATABASE";

    private final List<String> made = new ArrayList<>();

    /** The URL of a new one, which {@link #close} drops. */
    public String create() throws SQLException {
        String name = "motes_test_" + UUID.randomUUID().toString().replace("-", "");
        run("CREATE DATABASE " + name);
        made.add(name);
        return System.getenv(VARIABLE).replaceFirst("(//[^/]*/)[^?]*", "$1" + name);
    }

    @Override
    public void close() throws SQLException {
        for (String name : made) {
            run("DROP DATABASE " + name + " WITH (FORCE)");
        }
    }

    private static void run(String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection(System.getenv(VARIABLE))) {
            new Sql(connection).script(statement);
        }
    }
}
