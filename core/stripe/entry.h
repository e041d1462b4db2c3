#pragma once

#include "billing/journal_entry.h"

namespace billhook::stripe {

/// Whether the JSON has an event's envelope, whatever it carries.
bool isEvent(const QJsonObject& json);

/// The journal id of a reading or a bare object: a digest of its JSON as it was before any purge.
QString digestIdOf(const QJsonObject& json);
constexpr QLatin1StringView keptIdKey("billhook_entry");

/// Builds a reading: the journal's record of an object as Stripe's API returned it at `at`. The reading is
/// newer than the entries in `after`.
QJsonObject readingOf(const QJsonObject& object, Instant at, const QStringList& after);

/// Turns a reading into an operator's declaration that the object is gone.
QJsonObject presumedGone(QJsonObject reading);

/// Parses an event, a reading or a bare object for a workspace in `mode`. The entry's outcome says if the
/// content is ignored or unreadable. Throws an Error only for JSON that is none of the three.
JournalEntry readEntry(const QJsonObject& given, Mode mode);

} // namespace billhook::stripe
