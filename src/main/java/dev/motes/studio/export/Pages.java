package dev.motes.studio.export;

import dev.motes.studio.files.DataUrls;
import dev.motes.studio.model.Work;
import java.nio.charset.StandardCharsets;

/** HTML that plays a work. The effect goes in as a data URL, so none of its text is ever read as markup. */
final class Pages {
    private Pages() {}

    static String snippet(Work work, String moduleUrl, String background) {
        return "<script type=\"module\" src=\"" + escape(moduleUrl) + "\"></script>\n"
                + element(work, "width: 480px; height: 480px; background: " + background) + "\n";
    }

    /** With Motes itself inside, so that it needs no other file. */
    static String standalone(Work work, String module, String background) {
        int map = module.lastIndexOf("//# sourceMappingURL");
        String script = (map < 0 ? module : module.substring(0, map))
                .replace("</script", "<\\/script")
                .replace("<!--", "<\\!--");
        return "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + escape(work.name()) + "</title>\n<link rel=\"icon\" href=\"data:,\">\n"
                + element(work, "position: fixed; inset: 0; width: 100%; height: 100%; background: " + background)
                + "\n<script type=\"module\">" + script + "</script>\n</html>\n";
    }

    private static String element(Work work, String style) {
        String source =
                DataUrls.of("application/json", work.selfContained().toJson().getBytes(StandardCharsets.UTF_8));
        return "<motes-effect style=\"" + escape(style) + "\" src=\"" + source + "\"></motes-effect>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
