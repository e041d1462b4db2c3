#include "support/evidence.h"

#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "finance/export_log.h"
#include "queries/object_details.h"
#include "store/audit.h"
#include "store/mirror.h"
#include "store/usage.h"
#include "support/documents.h"

namespace billhook {
namespace {

using Section = Evidence::Section;

QString momentOrNothing(MaybeInstant at)
{
    return at ? momentText(*at) : QString();
}

Section factSection(const QString& title, QList<QStringList> facts)
{
    facts.removeIf([](const QStringList& fact) { return fact.last().isEmpty(); });
    return {title, {24, 76}, {}, facts};
}

Section disputeSection(const store::DisputeRow& dispute)
{
    return factSection(Text::tr("The dispute"),
                       {{Text::tr("Amount"), moneyText(dispute.amount)},
                        {Text::tr("Reason"), disputeReasonText(dispute.reason)},
                        {Text::tr("Status"), statusText(dispute.status)},
                        {Text::tr("Opened"), momentOrNothing(dispute.created)},
                        {Text::tr("Respond by"), momentOrNothing(dispute.respondBy)}});
}

Section customerSection(const ObjectDetails& account)
{
    const Customer customer = account.overview.customer.value_or(Customer());
    return factSection(Text::tr("The customer"),
                       {{Text::tr("Name"), account.customer.name},
                        {Text::tr("Email"), account.customer.email},
                        {Text::tr("Address"), addressLines(customer.address).join(", ")},
                        {Text::tr("Customer since"), momentOrNothing(customer.created)},
                        {Text::tr("Id"), account.customer.id}});
}

/// `charge` is Stripe's JSON, for the checks that nothing else in Billhook reads.
Section purchaseSection(const store::PaymentRow& payment, const QJsonObject& charge)
{
    const QJsonValue card = charge[u"payment_method_details"][u"card"];
    return factSection(
        Text::tr("The disputed payment"),
        {{Text::tr("Paid on"), momentOrNothing(payment.created)},
         {Text::tr("Amount"), payment.id.isEmpty() ? QString() : moneyText(payment.amount)},
         {Text::tr("Refunded"),
          payment.refunded > 0 ? moneyText({payment.refunded, payment.amount.currency}) : QString()},
         {Text::tr("Description"), charge[u"description"].toString()},
         {Text::tr("On the statement"), charge[u"calculated_statement_descriptor"].toString()},
         {Text::tr("Card"), cardText(payment.card)},
         {Text::tr("Cardholder"), charge[u"billing_details"][u"name"].toString()},
         {Text::tr("CVC check"), card[u"checks"][u"cvc_check"].toString()},
         {Text::tr("Address check"), card[u"checks"][u"address_line1_check"].toString()},
         {Text::tr("Postal code check"), card[u"checks"][u"address_postal_code_check"].toString()},
         {"3-D Secure", card[u"three_d_secure"][u"result"].toString()},
         {Text::tr("Receipt"), payment.receiptNumber},
         {Text::tr("Invoice"), payment.invoiceNumber},
         {Text::tr("Id"), payment.id}});
}

Section linesSection(const Invoice& invoice)
{
    Section section{Text::tr("What was bought"),
                    {56, 30, 14},
                    {Text::tr("Item"), Text::tr("Period"), Text::tr("Amount")}};
    for (const InvoiceLine& line : invoice.lines) {
        const auto [start, end] = line.period;
        section.rows << QStringList{
            line.description, start && end > start ? dayText(*start) + " – " + dayText(*end) : QString(),
            moneyText(invoice.money(line.amount))};
    }
    for (const auto& [title, amount] :
         {std::pair(Text::tr("Discounts"), -invoice.discount), std::pair(Text::tr("Tax"), invoice.addedTax),
          std::pair(Text::tr("Credit applied"), -invoice.creditApplied)}) {
        if (amount != 0)
            section.rows << QStringList{title, {}, moneyText(invoice.money(amount))};
    }
    section.rows << QStringList{Text::tr("Amount due"), {}, moneyText(invoice.money(invoice.amountDue))};
    return section;
}

Section paymentsSection(const CustomerOverview& overview)
{
    Section section{overview.paymentCount > overview.payments.size()
                        ? Text::tr("The customer's latest %1 payments").arg(overview.payments.size())
                        : Text::tr("The customer's payments"),
                    {24, 14, 14, 16, 16, 16},
                    {Text::tr("Date"), Text::tr("Amount"), Text::tr("Refunded"), Text::tr("Status"),
                     Text::tr("Card"), Text::tr("Invoice")}};
    for (const store::PaymentRow& row : overview.payments)
        section.rows << QStringList{momentOrNothing(row.created),
                                    moneyText(row.amount),
                                    row.refunded > 0 ? moneyText({row.refunded, row.amount.currency})
                                                     : QString(),
                                    paymentStatusText(row.status),
                                    cardText(row.card),
                                    row.invoiceNumber};
    return section;
}

Section accessSection(const ObjectDetails& account)
{
    Section section{Text::tr("Access today"),
                    {24, 28, 16, 32},
                    {Text::tr("App"), Text::tr("User"), Text::tr("Tier"), Text::tr("Status")}};
    for (const AccessReport& report : account.access) {
        if (const App* app = findApp(account.catalog.apps, report.access.appId))
            section.rows << QStringList{app->name, report.access.userId, app->tierName(report.access.tier),
                                        stateText(report.access.state)};
    }
    return section;
}

Section subscriptionsSection(const ObjectDetails& account)
{
    Section section{Text::tr("Subscriptions"),
                    {24, 28, 16, 32},
                    {Text::tr("Started"), Text::tr("Plan"), Text::tr("Status"), Text::tr("Ends")}};
    for (const SubscriptionState& held : account.subscriptions) {
        const Subscription& subscription = held.subscription;
        section.rows << QStringList{
            momentOrNothing(subscription.created), held.productName, statusText(subscription.status),
            momentOrNothing(subscription.endedAt ? subscription.endedAt : held.endsAt)};
    }
    return section;
}

Section usageSection(store::Database& db, const QString& customerId, Instant since)
{
    QMap<QString, UsageReport> totals;
    for (const UsageReport& report : store::usageTotals(db, customerId, since)) {
        UsageReport& total = totals[report.eventName];
        total.quantity = checkedSum(total.quantity, report.quantity).value_or(total.quantity);
        total.at = std::max(total.at, report.at);
    }
    Section section{Text::tr("Usage since %1").arg(dayText(since)),
                    {24, 28, 48},
                    {Text::tr("What"), Text::tr("Quantity"), Text::tr("Last used")}};
    for (const auto& [name, total] : totals.asKeyValueRange())
        section.rows << QStringList{name, textLocale().toString(total.quantity), momentText(total.at)};
    return section;
}

/// Only what Stripe told of. The lines about staff have their names, notes and reasons.
Section timelineSection(store::Database& db, const Timeline& timeline)
{
    Section section{timeline.isCut ? Text::tr("Timeline, its latest part") : Text::tr("Timeline"),
                    {24, 76},
                    {Text::tr("When"), Text::tr("What")}};
    for (const TimelineItem& moment : timeline.moments) {
        if (!store::findAuditEntry(db, moment.eventId))
            section.rows.prepend(QStringList{momentOrNothing(moment.at), moment.text});
    }
    return section;
}

template <class Row>
std::optional<Row> rowWithId(store::Database& db, store::Table table, const QString& id)
{
    const QList<store::AnyRow> rows = store::rowsOf(db, table, {id});
    return rows.isEmpty() ? std::nullopt : std::optional(std::get<Row>(rows.first()));
}

} // namespace

Evidence evidenceFor(store::Database& db, const QString& disputeId, Instant now)
{
    const auto dispute = rowWithId<store::DisputeRow>(db, store::Table::Disputes, disputeId);
    if (!dispute)
        throw Error(Text::tr("There is no dispute %1.").arg(disputeId.left(255)));
    const store::PaymentRow payment =
        rowWithId<store::PaymentRow>(db, store::Table::Payments, dispute->chargeId)
            .value_or(store::PaymentRow());
    const std::optional<Version> charge = store::findNewest(db, {dispute->chargeId, Kind::Charge});
    const std::optional<Version> invoice = store::findNewest(db, {payment.invoiceId, Kind::Invoice});
    const std::optional<ObjectDetails> account = objectDetailsOf(db, dispute->customer.id, now);

    Evidence evidence{Text::tr("Evidence for dispute %1").arg(disputeId),
                      Text::tr("From our billing records, as of %1").arg(momentText(now)),
                      dispute->customer.id};
    evidence.sections << disputeSection(*dispute)
                      << purchaseSection(payment, charge ? charge->json : QJsonObject());
    if (invoice)
        evidence.sections << linesSection(std::get<Invoice>(invoice->object));
    if (account)
        evidence.sections << customerSection(*account) << subscriptionsSection(*account)
                          << accessSection(*account)
                          << usageSection(db, account->id, payment.created.value_or(account->usageSince))
                          << paymentsSection(account->overview) << timelineSection(db, account->timeline);
    evidence.sections.removeIf([](const Section& section) { return section.rows.isEmpty(); });
    return evidence;
}

void saveEvidenceFile(store::Database& db, const QString& disputeId, const QString& path, Instant now)
{
    if (!path.endsWith(u".pdf", Qt::CaseInsensitive))
        throw Error(Text::tr("The file's name must end in .pdf."));
    Evidence evidence;
    db.read([&] { evidence = evidenceFor(db, disputeId, now); });
    qint64 rows = 0;
    for (const Section& section : std::as_const(evidence.sections))
        rows += section.rows.size();
    finance::saveExport(db, {now, disputeId, evidence.title, rows, path, evidence.customerId},
                        evidencePdf(evidence));
}

} // namespace billhook
