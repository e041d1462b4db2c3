#pragma once

#include "billing/journal_entry.h"

namespace billhook::stripe {

/// Whether the JSON has an event's envelope, whatever it carries.
bool isEvent(const QJsonObject& json);

/// What the journal calls a reading or a bare object: a digest of it, as it was before any purge.
QString digestIdOf(const QJsonObject& json);
constexpr QLatin1StringView keptIdKey("billhook_entry");

/// An object as Stripe's API gave it at that time, in the form that the journal keeps. It is newer
/// than the entries in `after`.
QJsonObject readingOf(const QJsonObject& object, Instant at, const QStringList& after);

/// That reading, changed into an operator's word that the object is gone.
QJsonObject presumedGone(QJsonObject reading);

/// Reads an event, a reading or a bare object for a workspace in `mode`. What it carries may be ignored or
/// unreadable, which the entry says. Throws an Error only for JSON that is neither.
JournalEntry readEntry(const QJsonObject& given, Mode mode);

} // namespace billhook::stripe
