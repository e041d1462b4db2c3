#include "services/dossier.h"

#include "billing/json.h"
#include "billing/version_content.h"
#include "store/findings.h"
#include "store/mirror.h"
#include "store/sync_state.h"
#include "stripe/dashboard.h"
#include "stripe/readers.h"

namespace billhook {
namespace {

std::optional<store::AnyRow> findRow(store::Database& db, store::Table table, const QString& id)
{
    const QList<store::AnyRow> rows = store::rowsOf(db, table, {id});
    return rows.isEmpty() ? std::nullopt : std::optional(rows.first());
}

/// Empty where the event tells too little of the earlier state to read it.
std::optional<Object> stateBefore(const JournalEntry& entry)
{
    if (!entry.version || entry.version->previous.isEmpty())
        return std::nullopt;
    try {
        const Version& version = *entry.version;
        return stripe::readObject(recordOf(version.object).kind,
                                  Fields(undone(version.json, version.previous)));
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// Beside each step of an invoice, Stripe sends an `invoice.updated` that says the same less clearly.
bool onlyRepeats(const JournalEntry& entry, const QList<JournalEntry>& all)
{
    return entry.type == u"invoice.updated" && entry.version
           && std::ranges::any_of(all, [&](const JournalEntry& other) {
                  return other.isEvent() && other.type != entry.type && other.created == entry.created
                         && other.version && other.objectId == entry.objectId
                         && sameContent(other.version->json, entry.version->json);
              });
}

void addTimeline(store::Database& db, Dossier& dossier)
{
    QStringList subjects{dossier.id};
    if (!dossier.isCustomer())
        subjects << idsOf(dossier.invoices);
    const QList<JournalEntry> entries = store::entriesAbout(db, subjects, Dossier::longestTimeline);
    dossier.timelineIsCut = entries.size() == Dossier::longestTimeline;
    for (const JournalEntry& entry : entries) {
        if (onlyRepeats(entry, entries))
            continue;
        const Moment moment = momentOf(entry, stateBefore(entry), dossier.catalog);
        const Moment last = dossier.timeline.value(dossier.timeline.size() - 1);
        // Stripe tells of one payment in two events.
        if (std::tie(moment.at, moment.text, moment.detail) != std::tie(last.at, last.text, last.detail))
            dossier.timeline << moment;
    }
}

void addAccount(AccessReader& reader, Dossier& dossier)
{
    const AccessReader::Account& account = reader.account(dossier.customer.id);
    const bool whole = dossier.isCustomer();
    for (const Membership& member : whole ? reader.memberships(dossier.id) : QList<Membership>())
        dossier.access << reader.report(member);
    for (const SubscriptionState& held : account.holdings.subscriptions) {
        if (whole || held.subscription.id == dossier.id)
            dossier.subscriptions.prepend(held);
    }
    for (const Invoice& invoice : account.records.invoices) {
        if (whole || invoice.subscriptionId() == dossier.id)
            dossier.invoices.prepend(invoice);
    }
}

void addFindings(store::Database& db, AccessReader& reader, Dossier& dossier)
{
    // Those about several customers are stored with only one of them.
    QStringList customers{dossier.customer.id};
    if (!dossier.customer.id.isEmpty()) {
        for (const Membership& own : reader.memberships(dossier.customer.id)) {
            for (const Membership& member : reader.holdings(own).memberships)
                customers << member.customerId;
        }
    }
    customers.removeDuplicates();
    for (const QString& customerId : std::as_const(customers)) {
        std::ranges::copy_if(
            store::openFindings(db, customerId), std::back_inserter(dossier.findings),
            [&](const Finding& f) { return dossier.isCustomer() || f.objects.contains(dossier.id); });
    }
}

void describeObject(store::Database& db, Dossier& dossier, const Version& newest)
{
    const Record& record = recordOf(newest.object);
    dossier.object = newest.object;
    dossier.json = newest.json;
    dossier.customer.id = record.customerId;
    dossier.stripeUrl = stripe::dashboardUrl(record.kind, record.id, db.mode());
    if (record.kind == Kind::Subscription || record.kind == Kind::Invoice)
        dossier.row =
            findRow(db, record.kind == Kind::Invoice ? store::Table::Invoices : store::Table::Subscriptions,
                    record.id);
}

void describeEvent(store::Database& db, Dossier& dossier, const store::StoredEntry& stored,
                   const Catalog& catalog)
{
    const JournalEntry entry = store::rereadEntry(db, stored.body);
    dossier.json = parseJsonObject(stored.body);
    dossier.event = EventDetail{entry.type,
                                entry.objectId,
                                dossier.json.value(u"api_version").toString(),
                                stored.filed,
                                momentOf(entry, stateBefore(entry), catalog),
                                store::arrivalsOf(db, stored.filed.seq)};
    dossier.customer.id = entry.customerId;
    dossier.row = findRow(db, store::Table::Events, entry.id);
    if (entry.isEvent())
        dossier.stripeUrl = stripe::dashboardEventUrl(entry.id, db.mode());
}

} // namespace

bool isKnownId(store::Database& db, const QString& id)
{
    return store::findNewest(db, id) || store::findEntry(db, id) || findRow(db, store::Table::Customers, id);
}

std::optional<Dossier> dossierOf(store::Database& db, const QString& id, Instant now)
{
    AccessReader reader(db, now);
    Dossier dossier;
    dossier.id = id;
    dossier.now = now;
    if (const auto newest = store::findNewest(db, id)) {
        describeObject(db, dossier, *newest);
    } else if (const auto stored = store::loadEntry(db, id)) {
        describeEvent(db, dossier, *stored, reader.loader().catalog());
    } else if (findRow(db, store::Table::Customers, id)) {
        dossier.customer.id = id;
        dossier.stripeUrl = stripe::dashboardUrl(Kind::Customer, id, db.mode());
    } else {
        return std::nullopt;
    }

    if (const auto customer = findRow(db, store::Table::Customers, dossier.customer.id)) {
        dossier.customer = std::get<store::CustomerRow>(*customer).customer;
        if (dossier.isCustomer())
            dossier.row = customer;
        addAccount(reader, dossier);
    }
    if (store::pinnedAccount(db).value_or(Account()).isSandbox)
        dossier.stripeUrl.clear();
    addFindings(db, reader, dossier);
    dossier.catalog = reader.loader().catalog();
    if (!dossier.event)
        addTimeline(db, dossier);
    return dossier;
}

} // namespace billhook
