#pragma once

#include "billing/journal_entry.h"

namespace billhook::stripe {

/// Whether the JSON has an event's envelope, whatever it carries.
bool isEvent(const QJsonObject& json);

/// Reads an event or a bare object for a workspace in `mode`. What it carries may be ignored or
/// unreadable, which the entry says. Throws an Error only for JSON that is neither.
JournalEntry readEntry(const QJsonObject& json, Mode mode);

} // namespace billhook::stripe
