package dev.motes.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.server.SampleReports;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = TestDatabases.VARIABLE, matches = ".+")
class PostgresStoreTest extends StoreContract {
    private static final TestDatabases DATABASES = new TestDatabases();

    @AfterAll
    static void drop() throws SQLException {
        DATABASES.close();
    }

    @Override
    Callable<Database> fresh() throws SQLException {
        String url = DATABASES.create();
        return () -> Database.at(url);
    }

    @Test
    void instancesThatStartAtOnceShareOneTokenAndStoreEachIdOnce() throws Exception {
        Callable<Database> opener = fresh();
        Set<String> tokens = ConcurrentHashMap.newKeySet();
        AtomicInteger created = new AtomicInteger();
        SampleReports.inParallel(3, 3, instance -> {
            try (Database own = opener.call()) {
                tokens.add(own.adminToken());
                ReportWriter ownWriter = new ReportWriter(own, Clock.systemUTC());
                SampleReports.inParallel(8, 60, index -> {
                    String id = "r" + (instance == 1 ? 59 - index : index);
                    created.addAndGet(Long.signum(ownWriter.add(report(id, "1", "the same words"))));
                });
            }
        });
        assertThat(tokens).hasSize(1);
        assertThat(created).hasValue(60);
    }
}
