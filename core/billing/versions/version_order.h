#pragma once

#include "billing/objects.h"

#include <compare>

namespace billhook {

/// Orders versions as far as that can be done without comparing their contents.
struct Rank {
    bool isFinal = false;
    qint64 second = 0; ///< 0 for a bare object from a file, which so ranks below every dated version.
    qint64 stage = 0;  ///< How far along its life the object is, within that second.

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied `<=> 0` for a pointer
    std::strong_ordering operator<=>(const Rank&) const = default;
};

struct FieldDigests;

/// One state of a Stripe object, from one event, API read or file.
struct Version {
    QString id; ///< The event's id, or else a digest. Breaks the last ties.
    Object object;
    QJsonObject json;
    QJsonObject previous; ///< The event's `previous_attributes`.
    /// For an API read: the versions of the same second that were stored before the read began.
    QStringList after;
    bool isCreation = false; ///< From a `*.created` event.
    bool isPresumed = false; ///< An operator declared the object gone. Any later version overrides that.
    /// From fieldDigestsOf(). Optional, and only saves computing them each time the version is ordered.
    std::shared_ptr<const FieldDigests> digests;
};

Rank rankOf(const Version& version);

/// Whether comparing ranks is enough to tell which of two versions of this kind is newer.
bool ranksDecide(Kind kind, const Rank& a, const Rank& b);

/// From this many updates of one rank, ordering them uses their `digests`.
constexpr qsizetype manyUpdates = 6;

struct VersionOrder {
    QList<Version> newestFirst{};
    /// The versions that differ and could each be the newest. Empty when the order is sure.
    QStringList tied{};
};

/// The only rule for which version is newest. The result does not depend on the order of `versions`.
VersionOrder orderVersions(QList<Version> versions);

} // namespace billhook
