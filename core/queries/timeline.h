#pragma once

#include "billing/words/timeline.h"
#include "store/database.h"

namespace billhook {

struct Timeline {
    static constexpr qint64 longest = 200;

    QList<TimelineItem> moments{}; ///< Newest first.
    bool isCut = false;
};

/// What Stripe and staff did to these objects, or to this customer. The first id is the subject.
Timeline timelineOf(store::Database& db, const QStringList& ids, const Catalog& catalog);

TimelineItem timelineItemOf(const JournalEntry& entry, const Catalog& catalog);

} // namespace billhook
