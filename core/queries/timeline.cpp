#include "queries/timeline.h"

#include "base/log.h"
#include "billing/versions/version_content.h"
#include "store/audit.h"
#include "store/journal.h"
#include "stripe/readers.h"

#include <QSet>

namespace billhook {
namespace {

/// Empty where the event tells too little of the earlier state to read it.
std::optional<Object> stateBefore(const JournalEntry& entry)
{
    if (!entry.version || entry.version->previous.isEmpty())
        return std::nullopt;
    try {
        const Version& version = *entry.version;
        return stripe::readObject(recordOf(version.object).kind,
                                  Fields(undone(version.json, version.previous)));
    } catch (const Error& error) {
        logWorkaround(storeLog(), "Reading the previous attributes of " + entry.id, error);
        return std::nullopt;
    }
}

/// Stripe tells of most things several times, and one of those events says it best.
bool onlyRepeats(const JournalEntry& entry, const QList<JournalEntry>& all)
{
    static const QHash<QString, QString> betterTypes{{"charge.succeeded", "invoice.paid"},
                                                     {"invoice_payment.paid", "invoice.paid"},
                                                     {"invoice.payment_succeeded", "invoice.paid"},
                                                     {"charge.failed", "invoice.payment_failed"},
                                                     {"refund.created", "charge.refunded"}};
    return entry.version && std::ranges::any_of(all, [&](const JournalEntry& other) {
               if (!other.isEvent() || !other.version || other.type == entry.type
                   || other.created != entry.created)
                   return false;
               return other.type == betterTypes.value(entry.type)
                      || (entry.type == u"invoice.updated" && other.objectId == entry.objectId
                          && sameContent(other.version->json, entry.version->json));
           });
}

bool paidCheckoutWithoutInvoice(const Payment& charge, const QList<JournalEntry>& all)
{
    return std::ranges::any_of(all, [&](const JournalEntry& entry) {
        const auto* checkout = entry.version ? std::get_if<Checkout>(&entry.version->object) : nullptr;
        return checkout && checkout->isOneTime() && !checkout->hasInvoice
               && checkout->paymentId == charge.paymentId;
    });
}

/// That an object was read is no news, but its dates stand in for events that never came.
QList<TimelineItem> untoldMoments(const JournalEntry& reading, const QList<JournalEntry>& all,
                                  const Catalog& catalog)
{
    // An invoice has a line of its own for its payment.
    if (const auto* charge = std::get_if<Payment>(&reading.version->object);
        charge && charge->kind == Kind::Charge && !paidCheckoutWithoutInvoice(*charge, all))
        return {};
    QList<TimelineItem> moments;
    for (const Milestone& milestone : milestonesOf(reading.version->object)) {
        const auto tells = [&](const JournalEntry& entry) {
            return entry.objectId == reading.objectId && entry.type.endsWith('.' + milestone.verb);
        };
        if (std::ranges::none_of(all, tells))
            moments << timelineItemOf(reading, milestone, catalog);
    }
    return moments;
}

} // namespace

TimelineItem timelineItemOf(const JournalEntry& entry, const Catalog& catalog)
{
    return timelineItemOf(entry, stateBefore(entry), catalog);
}

Timeline timelineOf(store::Database& db, const QStringList& ids, const Catalog& catalog)
{
    const QList<JournalEntry> entries = store::entriesAbout(db, ids, Timeline::longest);
    Timeline timeline{.isCut = entries.size() == Timeline::longest};
    QSet<QString> read;
    for (const JournalEntry& entry : entries) {
        if (entry.isEvent() || !entry.version) {
            if (!onlyRepeats(entry, entries))
                timeline.moments << timelineItemOf(entry, catalog);
        } else if (!read.contains(entry.objectId)) {
            read << entry.objectId;
            timeline.moments << untoldMoments(entry, entries, catalog);
        }
    }
    for (const AuditEntry& action : store::auditAbout(db, ids, Timeline::longest))
        timeline.moments << timelineItemOf(action);
    std::ranges::stable_sort(timeline.moments, std::greater(), &TimelineItem::at);
    return timeline;
}

} // namespace billhook
