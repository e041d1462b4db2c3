#include "queries/object_details.h"

#include "base/json.h"
#include "mirror/row_findings.h"
#include "queries/links.h"
#include "store/app_rows.h"
#include "store/audit.h"
#include "store/deliveries/delivery_attempts.h"
#include "store/findings.h"
#include "store/mirror.h"
#include "store/money/charges.h"
#include "store/money/payments.h"
#include "store/sync_state.h"
#include "store/usage.h"
#include "stripe/dashboard.h"

#include <QSet>

namespace billhook {
namespace {

std::optional<store::AnyRow> findRow(store::Database& db, store::Table table, const QString& id)
{
    const QList<store::AnyRow> rows = store::rowsOf(db, table, {id});
    return rows.isEmpty() ? std::nullopt : std::optional(rows.first());
}

void addSupportDetails(store::Database& db, AccessReader& reader, ObjectDetails& details)
{
    for (const AccessReport& report : std::as_const(details.access)) {
        const store::User user{report.access.appId, report.access.userId};
        if (const auto table = store::usersTableOf(db, user.appId); table && !user.id.isEmpty()) {
            const std::optional<UserRow> row = store::appRowOf(db, user);
            // Reconciling may have judged the row by what Stripe has and the mirror lacks.
            const bool wasFoundWrong = std::ranges::any_of(details.findings, [&](const Finding& finding) {
                return isAboutTable(finding.kind) && finding.appId == user.appId && finding.userId == user.id;
            });
            details.appRows << AppRow{*table, row, !wasFoundWrong && !judgeRow(reader, user, row)};
        }
    }
    const std::optional<SubscriptionState> billed = details.access.first().access.subscription;
    const MaybeInstant start = billed && billed->planItem ? billed->planItem->period.start : MaybeInstant();
    details.usageSince = start.value_or(details.now - oldestUsage);
    details.usage = store::usageTotals(db, details.id, details.usageSince);
    details.notes = store::notesOn(db, details.id, Timeline::longest);
}

void addAccount(AccessReader& reader, ObjectDetails& details)
{
    const AccessReader::Account& account = reader.account(details.customer.id);
    const bool whole = details.isCustomer();
    for (const Membership& member : whole ? reader.memberships(details.id) : QList<Membership>())
        details.access << reader.report(member);
    for (const SubscriptionState& held : account.holdings.subscriptions) {
        if (whole || held.subscription.id == details.id)
            details.subscriptions.prepend(held);
    }
    for (const Invoice& invoice : account.records.invoices) {
        if (whole || invoice.subscriptionId() == details.id)
            details.invoices.prepend(invoice);
    }
}

void addFindings(store::Database& db, AccessReader& reader, ObjectDetails& details)
{
    // Those about several customers are stored with only one of them.
    QStringList customers{details.customer.id};
    if (!details.customer.id.isEmpty()) {
        for (const Membership& own : reader.memberships(details.customer.id)) {
            for (const Membership& member : reader.holdings(own).memberships)
                customers << member.customerId;
        }
    }
    customers.removeDuplicates();
    for (const QString& customerId : std::as_const(customers)) {
        std::ranges::copy_if(
            store::openFindings(db, details.now, customerId), std::back_inserter(details.findings),
            [&](const Finding& f) { return details.isCustomer() || f.objects.contains(details.id); });
    }
    std::ranges::stable_sort(details.findings, {}, [](const Finding& finding) {
        const bool isMissed = isAboutStripe(finding.kind);
        return std::tuple(!isMissed || finding.objectKind != Kind::Subscription, isMissed);
    });
}

void describeObject(store::Database& db, ObjectDetails& details, const Version& newest)
{
    const Record& record = recordOf(newest.object);
    details.object = newest.object;
    details.json = newest.json;
    details.customer.id = record.customerId;
    details.stripeUrl = stripe::dashboardUrl(record.kind, record.id, db.mode());
    if (record.kind == Kind::Invoice)
        details.invoice = InvoiceDetail{store::paymentsOf(db, {record.id}).value(record.id),
                                        store::anomaliesOf(db, record.id), store::reviewOf(db, record.id),
                                        stripe::linkIn(newest.json, "hosted_invoice_url"),
                                        stripe::linkIn(newest.json, "invoice_pdf")};
    if (const auto* payment = std::get_if<Payment>(&newest.object); payment && record.customerId.isEmpty())
        details.customer.id = store::customerOfPayment(db, payment->paymentId);
    static const QMap<Kind, store::Table> tables{{Kind::Subscription, store::Table::Subscriptions},
                                                 {Kind::Invoice, store::Table::Invoices},
                                                 {Kind::Charge, store::Table::Payments},
                                                 {Kind::Dispute, store::Table::Disputes}};
    if (tables.contains(record.kind))
        details.row = findRow(db, tables[record.kind], record.id);
}

/// Refunds and disputes name no customer, so their events are found by their own ids.
QStringList idsInTimelineOf(store::Database& db, const ObjectDetails& details)
{
    QStringList ids{details.id};
    if (details.isCustomer())
        return ids + idsOf(details.overview.disputes) + idsOf(details.overview.givenBack);
    if (details.invoice)
        ids << idsOf(details.invoice->payments);
    if (const auto* payment = details.object ? std::get_if<Payment>(&*details.object) : nullptr;
        payment && payment->kind == Kind::Charge && payment->status != u"failed") {
        for (const Payment& related : store::paymentsOfIntents(db, {payment->paymentId})) {
            if (related.kind != Kind::Charge)
                ids << related.id;
        }
    }
    return ids + idsOf(details.invoices);
}

void describeEvent(store::Database& db, ObjectDetails& details, const store::StoredEntry& stored,
                   const Catalog& catalog)
{
    const JournalEntry entry = store::rereadEntry(db, stored.body);
    details.json = parseJsonObject(stored.body);
    details.event = EventDetail{entry.type,
                                entry.objectId,
                                details.json.value(u"api_version").toString(),
                                stored.journalRow,
                                timelineItemOf(entry, catalog),
                                store::arrivalsOf(db, stored.journalRow.seq),
                                store::attemptsOf(db, entry.id, Timeline::longest),
                                fieldChangesOf(db, details.json, entry),
                                accessEffectsOf(db, entry, stored.journalRow.seq, details.now)};
    details.customer.id = entry.customerId;
    details.row = findRow(db, store::Table::Events, entry.id);
    if (entry.isEvent())
        details.stripeUrl = stripe::dashboardEventUrl(entry.id, db.mode());
}

} // namespace

bool isKnownId(store::Database& db, const QString& id)
{
    return store::findNewest(db, id) || store::findEntry(db, id) || findRow(db, store::Table::Customers, id)
           || store::findAuditEntry(db, id) || store::findRefusal(db, id);
}

std::optional<ObjectDetails> objectDetailsOf(store::Database& db, const QString& id, Instant now)
{
    AccessReader reader(db, now);
    ObjectDetails details;
    details.id = id;
    details.now = now;
    details.link = linkTo(db, id);
    if (const auto newest = store::findNewest(db, id)) {
        describeObject(db, details, *newest);
    } else if (const auto stored = store::loadEntry(db, id)) {
        describeEvent(db, details, *stored, reader.loader().catalog());
    } else if (const auto action = store::findAuditEntry(db, id)) {
        details.action = action;
        details.customer.id = action->customerId;
        details.row = findRow(db, store::Table::Audit, id);
    } else if (const auto refusal = store::findRefusal(db, id)) {
        details.refusal = refusal;
        details.row = findRow(db, store::Table::Refusals, id);
        return details;
    } else if (findRow(db, store::Table::Customers, id)) {
        details.customer.id = id;
        details.stripeUrl = stripe::dashboardUrl(Kind::Customer, id, db.mode());
    } else {
        return std::nullopt;
    }

    if (const auto customer = findRow(db, store::Table::Customers, details.customer.id)) {
        details.customer = std::get<store::CustomerRow>(*customer).customer;
        if (details.isCustomer())
            details.row = customer;
        addAccount(reader, details);
        const bool isDispute = details.row && std::holds_alternative<store::DisputeRow>(*details.row);
        if (details.isCustomer() || isDispute || !details.subscriptions.isEmpty())
            details.overview = overviewOf(db, reader, details.customer.id, now);
    }
    if (store::pinnedAccount(db).value_or(Account()).isSandbox)
        details.stripeUrl.clear();
    addFindings(db, reader, details);
    details.catalog = reader.loader().catalog();
    if (details.isCustomer())
        addSupportDetails(db, reader, details);
    if (!details.event && !details.action)
        details.timeline = timelineOf(db, idsInTimelineOf(db, details), details.catalog);
    return details;
}

} // namespace billhook
