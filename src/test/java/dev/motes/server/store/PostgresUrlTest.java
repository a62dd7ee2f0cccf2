package dev.motes.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

class PostgresUrlTest {
    @Test
    void readsTheFormOfHostingServices() throws IOException {
        var source = (PGSimpleDataSource)
                new Postgres("postgres://game:p%40ss+1@my_db:6543/reports?sslmode=require").source();
        assertThat(List.of(
                        source.getUser(),
                        source.getPassword(),
                        source.getServerNames()[0],
                        source.getDatabaseName(),
                        source.getSslMode()))
                .containsExactly("game", "p@ss+1", "my_db", "reports", "require");
        assertThat(source.getPortNumbers()).containsExactly(6543);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mysql://a:hush@db/x", "postgres://a:hush hush@db/x", "reports.db"})
    void refusesOthersWithoutShowingThePassword(String url) {
        assertThatThrownBy(() -> new Postgres(url))
                .hasMessageContaining("postgresql://user:password@")
                .hasMessageNotContaining("hush");
    }
}
