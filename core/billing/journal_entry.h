#pragma once

#include "billing/versions/version_order.h"

namespace billhook {

enum class Outcome { Applied, Stale, Ignored, Failed };
template <>
struct Names<Outcome> {
    static constexpr std::array all{"applied", "stale", "ignored", "failed"};
};

enum class Ignored { NotMirrored, NoId, ThinEvent, OtherMode, ConnectedAccount };
template <>
struct Names<Ignored> {
    static constexpr std::array all{"not_mirrored", "no_id", "thin_event", "other_mode", "connected_account"};
};

enum class Via { Webhook, Import, Sync, Scenario };
template <>
struct Names<Via> {
    static constexpr std::array all{"webhook", "import", "sync", "scenario"};
};

/// The parsed content of an event, a read from Stripe, or a bare object from a file.
struct JournalEntry {
    QString id;           ///< The event's id, or else a digest.
    QString type;         ///< The event type. Empty unless the entry is an event.
    MaybeInstant created; ///< Empty for a bare object.
    QString objectId;
    QString customerId;
    bool saysLive = false;

    /// Empty if the entry is ignored or cannot be parsed.
    std::optional<Version> version;
    Outcome outcome = Outcome::Applied;
    /// The reason for `outcome`: the name of an Ignored value, or the parse error.
    QString note;

    bool isEvent() const { return !type.isEmpty(); }
};

} // namespace billhook
