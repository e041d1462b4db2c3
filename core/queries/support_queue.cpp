#include "queries/support_queue.h"

#include "store/findings.h"

namespace billhook {

QList<QueueItem> queueItems()
{
    using enum store::Table;
    const Filter disputes{Disputes, {{"status", "needs_response,warning_needs_response"}}};
    const Filter payments{Payments, {{"status", "failed"}, {"still-owed", termIsOn}}};
    const Filter trials{Subscriptions, {{"status", "trialing"}, {"period-end", "next-7-days"}}};
    const Filter cards{Subscriptions,
                       {{"status", "active,trialing,past_due"}, {"card-expires", "by-next-month"}}};
    return {{"disputes_due", Text::tr("Disputes due"), Text::tr("Waiting for a response"), disputes, true},
            {"failed_payments", Text::tr("Failed payments"), Text::tr("Still owed"), payments, true},
            {"trials_ending", Text::tr("Trials ending"), Text::tr("In the next 7 days"), trials},
            {"cards_expiring", Text::tr("Cards expiring"), Text::tr("By the end of next month"), cards},
            {"findings", Text::tr("Findings"), Text::tr("For support to look at"), std::nullopt, true}};
}

QList<QueueItem> countedQueue(store::Database& db, Instant now, const QTimeZone& zone)
{
    store::Directory unused;
    QList<QueueItem> items = queueItems();
    for (QueueItem& item : items)
        item.count = item.filter ? store::Listing(db, unused, queryOf(*item.filter, now, zone)).count()
                                 : store::countOpenFindings(db, now);
    return items;
}

} // namespace billhook
