package balancetutor.authoring.document;

import balancetutor.message.Phrase;

/** The result of an edit that may fail: the new draft, and what to tell the author. */
public record EditResult(Draft draft, Phrase message, boolean trouble) {}
