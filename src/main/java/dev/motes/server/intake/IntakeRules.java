package dev.motes.server.intake;

import java.util.List;

/** Who may submit, and how much. A {@code perMinute} of 0 is no limit; the origin {@code *} is any. */
public record IntakeRules(String projectKey, List<String> origins, int maxMegabytes, int perMinute, int proxies) {}
