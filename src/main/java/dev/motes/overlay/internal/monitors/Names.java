package dev.motes.overlay.internal.monitors;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user agent and a GPU's name tell. In each table the first mark that occurs decides; ":" gives its meaning. */
final class Names {
    private Names() {}

    static @Nullable String system(String agent) {
        return meaning(agent, "Windows,Android,iPhone:iOS,iPad:iOS,CrOS:ChromeOS,Mac OS:macOS,Linux,");
    }

    /** With its major version. */
    static @Nullable String browser(String agent) {
        String table = "Edg/:Edge,EdgA/:Edge,EdgiOS/:Edge,OPR/:Opera,SamsungBrowser/:Samsung,Firefox/:Firefox,"
                + "FxiOS/:Firefox,CriOS/:Chrome,Chrome/:Chrome,Version/:Safari,";
        List<String> row = row(agent, table);
        if (row == null) {
            return null;
        }
        int start = agent.indexOf(row.get(0)) + row.get(0).length();
        return row.get(1) + " " + agent.substring(start, (agent + ".").indexOf('.', start));
    }

    static @Nullable String gpuVendor(String gpu) {
        return meaning(
                gpu,
                "SwiftShader:Google,llvmpipe:Mesa,NVIDIA,GeForce:NVIDIA,AMD,Radeon:AMD,Intel,Apple,Adreno:Qualcomm,"
                        + "Mali:Arm,PowerVR:Imagination,Microsoft,");
    }

    /** Null for names that cover both kinds, such as Safari's "Apple GPU". */
    static @Nullable String gpuType(String gpu) {
        return meaning(
                gpu,
                "SwiftShader:software,llvmpipe:software,Basic Render:software,GeForce:discrete,Quadro:discrete,"
                        + "RTX:discrete,RX Vega:,Radeon RX:discrete,Radeon Pro:discrete,Arc(TM) A:discrete,Arc(TM) B:discrete,"
                        + "HD Graphics:integrated,Iris:integrated,Radeon(TM) Graphics:integrated,Apple M:integrated,"
                        + "Adreno:integrated,Mali:integrated,PowerVR:integrated,");
    }

    /** The pieces that each end in {@code end}. */
    static List<String> cut(String text, char end) {
        List<String> pieces = new ArrayList<>();
        for (int from = 0, to = text.indexOf(end); to >= 0; from = to + 1, to = text.indexOf(end, from)) {
            pieces.add(text.substring(from, to));
        }
        return pieces;
    }

    private static @Nullable String meaning(String text, String table) {
        List<String> row = row(text, table);
        String meaning = row == null ? "" : row.get(row.size() - 1);
        return meaning.isEmpty() ? null : meaning;
    }

    private static @Nullable List<String> row(String text, String table) {
        for (String entry : cut(table, ',')) {
            List<String> row = cut(entry + ":", ':');
            if (text.indexOf(row.get(0)) >= 0) {
                return row;
            }
        }
        return null;
    }
}
