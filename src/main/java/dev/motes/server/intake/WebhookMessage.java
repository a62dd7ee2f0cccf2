package dev.motes.server.intake;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.motes.server.store.Report;
import dev.motes.server.store.Text;

/** What a webhook is told: {@code text} for Slack, {@code content} for Discord, and {@code report} for programs. */
final class WebhookMessage {
    private static final int SUMMARY_LENGTH = 300;
    private static final int DESCRIPTION_LENGTH = 4000;
    /** A shorter id is no secret, and hiding it would garble ordinary words. */
    private static final int SHORTEST_SECRET = 8;

    private WebhookMessage() {}

    static String of(Report report, long number, String link) {
        String description = hidden(report.details().description(), report);
        // As code, where chats apply no markup and make no links.
        String summary = report.category().label() + " #" + number + ": `"
                + Text.shortened(Text.oneLine(description), SUMMARY_LENGTH).replace('`', '\'') + "` ";
        ObjectNode message = JsonNodeFactory.instance
                .objectNode()
                .put("format", 1)
                .put("text", summary.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + link)
                .put("content", summary + link);
        message.putObject("allowed_mentions").putArray("parse");
        message.putObject("report")
                .put("id", hidden(report.id(), report))
                .put("number", number)
                .put("category", report.category().key())
                .put("description", Text.shortened(description, DESCRIPTION_LENGTH))
                .put("version", hidden(report.facts().version(), report))
                .put("scene", hidden(report.facts().scene(), report))
                .put("severity", hidden(report.facts().severity(), report))
                .put("link", link);
        return Text.storable(message.toString());
    }

    private static String hidden(String text, Report report) {
        return report.player().length() < SHORTEST_SECRET ? text : text.replace(report.player(), "[player]");
    }
}
