package dev.motes.server.inbox;

import dev.motes.server.store.Database;
import dev.motes.server.store.Figures;
import dev.motes.server.store.Filter;
import dev.motes.server.store.Group;
import dev.motes.server.store.Reports;
import dev.motes.server.store.Row;
import dev.motes.server.store.Tallies;
import io.javalin.http.Context;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The list of reports, and that of groups. */
final class ListPages {
    private static final int PAGE = 50;
    private static final int VERSIONS = 100;
    /** Counting stops here, or a search for a common word would read every report. */
    private static final int MOST_COUNTED = 1000;

    private final Reports reports;
    private final Tallies tallies;
    private final Pages pages;
    private final Clock clock;

    ListPages(Database database, Pages pages, Clock clock) {
        reports = new Reports(database);
        tallies = new Tallies(database);
        this.pages = pages;
        this.clock = clock;
    }

    void reports(Context request) throws SQLException {
        Filter filter = Params.filter(request);
        long before = Params.number(request, "before", Long.MAX_VALUE);
        Row named = filter.search().isEmpty() ? null : reports.withId(filter.search());
        List<Long> found = reports.find(filter, before, MOST_COUNTED + 1);
        if (found.isEmpty() && named != null) {
            found = List.of(named.number());
        }
        List<Row> rows = reports.rows(found.subList(0, Math.min(PAGE, found.size())));
        List<String> versions = new ArrayList<>(tallies.versions(VERSIONS));
        if (!filter.version().isEmpty() && !versions.contains(filter.version())) {
            versions.add(filter.version());
        }
        Figures figures = tallies.figures(LocalDate.now(clock));
        Map<Long, Integer> sizes = tallies.groupSizes(rows);
        boolean first = before == Long.MAX_VALUE;
        String count;
        if (first && filter.equals(Filter.ALL)) {
            count = Words.count(figures.total(), "report");
        } else {
            String noun = first ? "report" : "older report";
            count = found.size() > MOST_COUNTED
                    ? "Over " + Words.count(MOST_COUNTED, noun)
                    : Words.count(found.size(), noun);
        }
        ListView.Paging paging = new ListView.Paging(count, first, found.size() > PAGE ? found.get(PAGE - 1) : 0);
        pages.show(
                request,
                "list",
                new ListView(filter, rows, sizes, versions, figures, paging, Words.notice(request), clock.instant()));
    }

    void groups(Context request) throws SQLException {
        int page = (int) Math.max(1, Math.min(1_000_000, Params.number(request, "page", 1)));
        List<Group> groups = tallies.groups((page - 1L) * PAGE, PAGE + 1);
        pages.show(
                request,
                "groups",
                new GroupsView(
                        groups.subList(0, Math.min(PAGE, groups.size())), page, groups.size() > PAGE, clock.instant()));
    }
}
