package dev.motes.server.inbox;

import dev.motes.server.store.Database;
import dev.motes.server.store.Details;
import dev.motes.server.store.Reports;
import dev.motes.server.store.Row;
import dev.motes.server.store.Tallies;
import dev.motes.server.store.Upload;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/** A report's page, its files, and the forms that change reports. */
final class ReportPages {
    private final Reports reports;
    private final Tallies tallies;
    private final Pages pages;

    ReportPages(Database database, Pages pages) {
        reports = new Reports(database);
        tallies = new Tallies(database);
        this.pages = pages;
    }

    void show(Context request) throws SQLException, IOException {
        Row row = row(request);
        Details details = Params.found(reports.details(row.number()));
        int similar = tallies.groupSizes(List.of(row)).getOrDefault(row.group(), 1);
        pages.show(
                request,
                "report",
                ReportView.of(row, details, reports.files(row.number()), similar, Words.notice(request)));
    }

    void file(Context request) throws SQLException {
        Upload file = Params.found(reports.file(row(request).number(), Params.number(request.pathParam("position"))));
        // The player chose the name, and must not choose what a saved file opens as.
        String name = file.name().replaceAll("[^\\w.-]", "_");
        boolean harmless = !file.type().equals(Upload.TEXT) || name.matches(".+\\.(txt|log|json)");
        request.contentType(file.type())
                .header("Content-Disposition", "inline; filename=\"" + name + (harmless ? "" : ".txt") + "\"")
                .result(file.bytes());
    }

    void change(Context request) throws SQLException {
        Row row = row(request);
        reports.change(
                row.number(),
                Params.category(Objects.requireNonNullElse(
                        request.formParam("category"), row.category().key())),
                Params.status(Objects.requireNonNullElse(
                        request.formParam("status"), row.status().key())));
        request.redirect("/inbox/reports/" + row.number() + "?done=saved", HttpStatus.SEE_OTHER);
    }

    void changeGroup(Context request) throws SQLException {
        long group = Params.number(request.pathParam("group"));
        reports.changeGroup(group, Params.status(Objects.requireNonNullElse(request.formParam("status"), "")));
        request.redirect("/inbox?group=" + group + "&done=saved", HttpStatus.SEE_OTHER);
    }

    void delete(Context request) throws SQLException {
        Row row = row(request);
        if ("player".equals(request.formParam("scope"))) {
            reports.deleteOfPlayer(row.player());
        } else {
            reports.delete(row.number());
        }
        request.redirect("/inbox?done=deleted", HttpStatus.SEE_OTHER);
    }

    private Row row(Context request) throws SQLException {
        return Params.found(reports.row(Params.number(request.pathParam("number"))));
    }
}
