#pragma once

#include <QByteArray>

namespace billhook::stripe {

/// What `stripe listen` prints besides events.
enum class ListenLine {
    Other,
    Progress,     ///< Such as "Ready!", which holds the signing secret.
    Log,          ///< The answer of the endpoint that it forwards to, or an error.
    EventSummary, ///< An event's type and id, which is all that it prints without `--format json`.
};

/// Judges by the start of a line.
ListenLine listenLineOf(const QByteArray& start);

} // namespace billhook::stripe
