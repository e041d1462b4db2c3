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
    static const QHash<QString, QString> betterTypes{
        {"charge.succeeded", "invoice.paid"},
        {"invoice_payment.paid", "invoice.paid"},
        {"invoice.payment_succeeded", "invoice.paid"},
        {"charge.failed", "invoice.payment_failed"},
        {"charge.dispute.funds_withdrawn", "charge.dispute.created"},
        {"charge.dispute.funds_reinstated", "charge.dispute.closed"},
        {"charge.refund.updated", "refund.updated"},
        {"refund.updated", "refund.failed"}};
    return entry.version && std::ranges::any_of(all, [&](const JournalEntry& other) {
               if (!other.isEvent() || !other.version || other.type == entry.type
                   || other.created != entry.created)
                   return false;
               return other.type == betterTypes.value(entry.type)
                      || (entry.type == u"invoice.updated" && other.objectId == entry.objectId
                          && sameContent(other.version->json, entry.version->json));
           });
}

const Payment* paymentIn(const JournalEntry& entry, Kind kind)
{
    const auto* payment = entry.version ? std::get_if<Payment>(&entry.version->object) : nullptr;
    return payment && payment->kind == kind ? payment : nullptr;
}

/// The charge as it was before the refund that a `charge.refunded` event tells of. The event itself says so
/// only in some API versions.
Payment chargeBeforeRefund(const JournalEntry& event, const QList<JournalEntry>& all)
{
    if (const std::optional<Object> before = stateBefore(event);
        before && event.version->previous.contains(u"amount_refunded"))
        return std::get<Payment>(*before);
    const Payment& charge = *paymentIn(event, Kind::Charge);
    Payment before;
    for (const JournalEntry& entry : all) {
        const Payment* other = paymentIn(entry, Kind::Charge);
        if (other && other->id == charge.id && entry.created <= event.created
            && other->amountRefunded < charge.amountRefunded)
            before.amountRefunded = std::max(before.amountRefunded, other->amountRefunded);
    }
    return before;
}

/// Whether a refund of that charge, made at about that time, has a line of its own.
bool hasRefundLine(const JournalEntry& event, const QList<JournalEntry>& all)
{
    const Payment& charge = *paymentIn(event, Kind::Charge);
    return std::ranges::any_of(all, [&](const JournalEntry& entry) {
        const Payment* refund = paymentIn(entry, Kind::Refund);
        return refund && (!entry.isEvent() || entry.type == u"refund.created")
               && (refund->paymentId == charge.paymentId || refund->paymentId == charge.id) && refund->created
               && event.created
               && std::chrono::abs(*refund->created - *event.created) <= std::chrono::minutes(1);
    });
}

/// The lines for an event, or for an entry that could not be read. What Billhook ignores is no part of
/// anyone's story, and stays on the Events page.
QList<TimelineItem> toldMoments(const JournalEntry& entry, const QList<JournalEntry>& all,
                                const Catalog& catalog)
{
    if ((entry.outcome == Outcome::Ignored && entry.type != u"invoice.upcoming") || onlyRepeats(entry, all))
        return {};
    if (entry.type != u"charge.refunded" || !entry.version)
        return {timelineItemOf(entry, catalog)};
    if (hasRefundLine(entry, all))
        return {};
    return {timelineItemOf(entry, Object(chargeBeforeRefund(entry, all)), catalog)};
}

bool paidCheckoutWithoutInvoice(const Payment& charge, const QList<JournalEntry>& all)
{
    return std::ranges::any_of(all, [&](const JournalEntry& entry) {
        const auto* checkout = entry.version ? std::get_if<Checkout>(&entry.version->object) : nullptr;
        return checkout && checkout->isOneTime() && !checkout->hasInvoice
               && checkout->paymentId == charge.paymentId;
    });
}

/// An invoice has a line of its own for its payment.
bool isToldByInvoice(const JournalEntry& reading, const QList<JournalEntry>& all)
{
    const Payment* charge = paymentIn(reading, Kind::Charge);
    return charge && charge->status != u"failed" && !paidCheckoutWithoutInvoice(*charge, all);
}

/// That an object was read is no news, but its dates stand in for events that never came.
QList<TimelineItem> untoldMoments(const JournalEntry& reading, const QList<JournalEntry>& all,
                                  const Catalog& catalog)
{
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
    // By kind, so that what began in one second is in the order of its causes, however it was read.
    QMap<std::pair<Kind, QString>, const JournalEntry*> newestReadings;
    for (const JournalEntry& entry : entries) {
        if (entry.isEvent() || !entry.version)
            timeline.moments << toldMoments(entry, entries, catalog);
        else if (const std::pair key(recordOf(entry.version->object).kind, entry.objectId);
                 !newestReadings.contains(key))
            newestReadings[key] = &entry;
    }
    const QList<const JournalEntry*> readings = newestReadings.values();
    for (const JournalEntry* reading : QList(readings.rbegin(), readings.rend())) {
        if (reading->objectId == ids.first() || !isToldByInvoice(*reading, entries))
            timeline.moments << untoldMoments(*reading, entries, catalog);
    }
    for (const AuditEntry& action : store::auditAbout(db, ids, Timeline::longest))
        timeline.moments << timelineItemOf(action);
    std::ranges::stable_sort(timeline.moments, std::greater(), &TimelineItem::at);
    return timeline;
}

} // namespace billhook
