#include "queries/dossier.h"

#include "base/json.h"
#include "mirror/row_findings.h"
#include "store/app_rows.h"
#include "store/audit.h"
#include "store/findings.h"
#include "store/mirror.h"
#include "store/payments.h"
#include "store/sync_state.h"
#include "store/transcripts.h"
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

void addSupportDetails(store::Database& db, AccessReader& reader, Dossier& dossier)
{
    for (const AccessReport& report : std::as_const(dossier.access)) {
        const store::User user{report.access.appId, report.access.userId};
        if (const auto table = store::usersTableOf(db, user.appId); table && !user.id.isEmpty()) {
            const std::optional<UserRow> row = store::appRowOf(db, user);
            // Reconciling may have judged the row by what Stripe has and the mirror lacks.
            const bool wasFoundWrong = std::ranges::any_of(dossier.findings, [&](const Finding& finding) {
                return isAboutTable(finding.kind) && finding.appId == user.appId && finding.userId == user.id;
            });
            dossier.appRows << AppRow{*table, row, !wasFoundWrong && !judgeRow(reader, user, row)};
        }
    }
    const std::optional<SubscriptionState> billed = dossier.access.first().access.subscription;
    const MaybeInstant start = billed && billed->planItem ? billed->planItem->period.start : MaybeInstant();
    dossier.usageSince = start.value_or(dossier.now - oldestUsage);
    dossier.usage = store::usageTotals(db, dossier.id, dossier.usageSince);
    dossier.notes = store::notesOn(db, dossier.id, Timeline::longest);
}

/// Counts people, since one missed sign-up is several findings.
qsizetype othersWith(store::Database& db, const Dossier& dossier)
{
    const Finding& own = dossier.findings.first();
    const auto whose = [](const Finding& f) { return f.customerId.isEmpty() ? f.userId : f.customerId; };
    QSet<QString> others;
    for (const Finding& finding : store::openFindings(db, dossier.now)) {
        if (finding.kind == own.kind)
            others << whose(finding);
    }
    return (others - QSet{whose(own), QString()}).size();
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
            store::openFindings(db, dossier.now, customerId), std::back_inserter(dossier.findings),
            [&](const Finding& f) { return dossier.isCustomer() || f.objects.contains(dossier.id); });
    }
    std::ranges::stable_sort(dossier.findings, {}, [](const Finding& finding) {
        const bool isMissed = isAboutStripe(finding.kind);
        return std::tuple(!isMissed || finding.objectKind != Kind::Subscription, isMissed);
    });
    if (!dossier.findings.isEmpty())
        dossier.othersAffected = othersWith(db, dossier);
}

void describeObject(store::Database& db, Dossier& dossier, const Version& newest)
{
    const Record& record = recordOf(newest.object);
    dossier.object = newest.object;
    dossier.json = newest.json;
    dossier.customer.id = record.customerId;
    dossier.stripeUrl = stripe::dashboardUrl(record.kind, record.id, db.mode());
    if (record.kind == Kind::Invoice)
        dossier.invoice = InvoiceDetail{store::paymentsOf(db, {record.id}).value(record.id),
                                        store::exceptionsOf(db, record.id), store::reviewOf(db, record.id),
                                        stripe::linkIn(newest.json, "hosted_invoice_url"),
                                        stripe::linkIn(newest.json, "invoice_pdf")};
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
                                momentOf(entry, catalog),
                                store::arrivalsOf(db, stored.filed.seq),
                                store::transcriptsOf(db, entry.id, Timeline::longest),
                                fieldChangesOf(db, dossier.json, entry),
                                accessEffectsOf(db, entry, stored.filed.seq, dossier.now)};
    dossier.customer.id = entry.customerId;
    dossier.row = findRow(db, store::Table::Events, entry.id);
    if (entry.isEvent())
        dossier.stripeUrl = stripe::dashboardEventUrl(entry.id, db.mode());
}

} // namespace

bool isKnownId(store::Database& db, const QString& id)
{
    return store::findNewest(db, id) || store::findEntry(db, id) || findRow(db, store::Table::Customers, id)
           || store::findAuditEntry(db, id) || store::findRefusal(db, id);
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
    } else if (const auto action = store::findAuditEntry(db, id)) {
        dossier.action = action;
        dossier.customer.id = action->customerId;
        dossier.row = findRow(db, store::Table::Audit, id);
    } else if (const auto refusal = store::findRefusal(db, id)) {
        dossier.refusal = refusal;
        dossier.row = findRow(db, store::Table::Refusals, id);
        return dossier;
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
    if (dossier.isCustomer())
        addSupportDetails(db, reader, dossier);
    if (!dossier.event && !dossier.action)
        dossier.timeline =
            timelineOf(db, QStringList{id} + (dossier.isCustomer() ? QStringList() : idsOf(dossier.invoices)),
                       dossier.catalog);
    return dossier;
}

} // namespace billhook
