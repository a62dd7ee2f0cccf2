package dev.motes.game;

/** Where the player is. Each has a section of the page with its id, which reports and the log also name it by. */
enum Scene {
    TITLE("title"),
    GARDEN("garden"),
    PAUSE("pause"),
    END("end");

    final String id;

    Scene(String id) {
        this.id = id;
    }
}
