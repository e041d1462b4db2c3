#pragma once

#include "billing/versions/version_order.h"

// Lines up many updates of one second, in linear time. An update leads from one state of the object to
// another, so their order is a path that takes each of them once: an Euler trail.
namespace billhook {

/// By top-level field: digests of a version's values, and of those that its update replaced.
struct FieldDigests {
    QHash<QString, size_t> after;
    QHash<QString, size_t> before;
};

std::shared_ptr<const FieldDigests> fieldDigestsOf(const Version& version);

/// Indexes of versions, oldest first.
struct Chain {
    QList<qsizetype> links{};
    bool isSure = true; ///< False for a circle, if nothing tells where it began.
};

struct Chains {
    QList<Chain> pieces{}; ///< Only one, if no update is missing.
    /// The versions that repeat an update, or that show a state which an update has left for good.
    QList<qsizetype> outdated{};
    /// The other versions that are no updates.
    QList<qsizetype> apart{};
};

/// `group` is in the order of ids, and `before` is the version just before it, if any.
Chains chainsIn(const QList<Version>& group, const Version* before);

} // namespace billhook
