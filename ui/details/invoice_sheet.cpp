#include "ui/details/sheet.h"

#include "billing/refunds.h"
#include "billing/words/words.h"

namespace billhook::ui {
namespace {

Notice whatIsOwed(const Invoice& invoice, Tone tone)
{
    const QString owed = moneyText(invoice.money(invoice.amountRemaining));
    if (invoice.deleted || invoice.status == u"void")
        return {tone,
                Text::tr("Nothing is owed"),
                {invoice.deleted ? Text::tr("The draft was deleted.") : Text::tr("The invoice was voided.")}};
    if (invoice.isPaid()) {
        const QString paid = moneyText(invoice.money(invoice.amountPaid));
        return {tone, invoice.paidAt ? Text::tr("Paid %1 on %2").arg(paid, dayText(*invoice.paidAt))
                                     : Text::tr("Paid %1").arg(paid)};
    }
    if (invoice.status == u"draft")
        return {tone, Text::tr("Not billed yet"), {Text::tr("It is a draft, and can still change.")}};
    if (invoice.status == u"uncollectible")
        return {tone, Text::tr("%1 was written off").arg(owed)};
    if (invoice.status != u"open")
        return {tone, Text::tr("Billhook does not know the status \"%1\"").arg(invoice.status)};

    QStringList sentences;
    if (invoice.attempts > 0)
        sentences << Text::tr("Stripe has tried to collect it %n time(s).", nullptr,
                              static_cast<int>(invoice.attempts));
    if (invoice.nextAttempt)
        sentences << Text::tr("The next try is set for %1.").arg(dayText(*invoice.nextAttempt));
    if (invoice.dueDate)
        sentences << Text::tr("Its due date is %1.").arg(dayText(*invoice.dueDate));
    return {tone, Text::tr("%1 is unpaid").arg(owed),
            sentences.isEmpty() ? sentences : QStringList{sentences.join(' ')}};
}

QList<Item> lineItems(const Invoice& invoice)
{
    QList<Item> items;
    for (const InvoiceLine& line : invoice.lines) {
        const Period& period = line.period;
        items << Item{line.description.isEmpty() ? line.priceId : line.description,
                      period.start && period.start < period.end
                          ? dayText(*period.start) + " – " + dayText(*period.end)
                          : QString(),
                      moneyText(invoice.money(line.amount))};
    }
    return items;
}

QList<Item> sumItems(const Invoice& invoice)
{
    QList<Item> items;
    const auto add = [&](const QString& title, qint64 amount, bool isSum = false) {
        if (isSum || amount != 0)
            items << Item{.text = title, .aside = moneyText(invoice.money(amount)), .isSum = isSum};
    };
    add(Text::tr("Subtotal"), invoice.subtotal, true);
    add(Text::tr("Discounts"), -invoice.discount);
    add(Text::tr("Shipping and billing credits"), invoice.otherAmounts);
    add(Text::tr("Tax"), invoice.addedTax);
    add(Text::tr("Total"), invoice.total, true);
    add(Text::tr("Tax included in it"), invoice.tax - invoice.addedTax);
    add(invoice.creditApplied > 0 ? Text::tr("Credit applied")
                                  : Text::tr("From or to the customer's balance"),
        -invoice.creditApplied);
    add(Text::tr("Amount due"), invoice.amountDue, true);
    return items;
}

/// A charge and its invoice payment are the same money, so the charge tells of it where there is one.
QList<Item> paymentItems(const Invoice& invoice, const QList<Payment>& payments)
{
    const QHash<Kind, QString> titles{{Kind::Refund, Text::tr("Refund")},
                                      {Kind::CreditNote, Text::tr("Credit note")},
                                      {Kind::Dispute, Text::tr("Dispute")}};
    QList<Item> items;
    bool showsPayment = false;
    for (const Payment& payment : payments) {
        const auto isItsCharge = [&](const Payment& other) {
            return other.kind == Kind::Charge && other.paymentId == payment.paymentId;
        };
        if (payment.kind == Kind::InvoicePayment
            && (payment.status != u"paid" || std::ranges::any_of(payments, isItsCharge)))
            continue;
        const bool isUsual = QStringList{"succeeded", "paid", "issued", ""}.contains(payment.status);
        showsPayment |= isUsual && !titles.contains(payment.kind);
        items << Item{.text = titles.value(payment.kind, Text::tr("Payment"))
                              + (isUsual ? QString() : " · " + statusText(payment.status)),
                      .detail = payment.at ? dayText(*payment.at) + " · " + payment.id : payment.id,
                      .aside = moneyText(payment.amount),
                      .linkId = payment.id};
    }
    if (!showsPayment && invoice.amountPaid != 0)
        items.prepend({Text::tr("Payment"), invoice.paidAt ? dayText(*invoice.paidAt) : QString(),
                       moneyText(invoice.money(invoice.amountPaid))});
    if (const qint64 refunded = refundedIn(payments); refunded > 0)
        items << Item{
            .text = Text::tr("Refunded in all"), .aside = moneyText(invoice.money(refunded)), .isSum = true};
    if (invoice.status == u"open")
        items << Item{.text = Text::tr("Remaining"),
                      .aside = moneyText(invoice.money(invoice.amountRemaining)),
                      .isSum = true};
    return items;
}

QString reviewerText(const store::StoredReview& stored)
{
    if (!stored.entry)
        return {};
    const QString by = (stored.review.mark == ReviewMark::Flagged ? Text::tr("Flagged by %1 on %2")
                                                                  : Text::tr("Reviewed by %1 on %2"))
                           .arg(stored.entry->operatorName, dayText(stored.entry->at));
    return stored.review.hasChanged ? Text::tr("%1, and changed since").arg(by) : by;
}

} // namespace

Sheet invoiceSheet(const ObjectDetails& details, const Invoice& invoice)
{
    const InvoiceDetail detail = details.invoice.value_or(InvoiceDetail());
    const Badge status = invoiceBadge(invoice.status, invoice.deleted, reversalOf(invoice, detail.payments));
    Notice answer = whatIsOwed(invoice, detail.anomalies.isEmpty() ? status.tone : Tone::Warning);
    if (const qint64 refunded = refundedIn(detail.payments); refunded > 0)
        answer.lines << Text::tr("%1 refunded").arg(moneyText(invoice.money(refunded)));
    for (const InvoiceAnomaly anomaly : detail.anomalies)
        answer.lines << Text::tr("Exception: %1.").arg(anomalyText(anomaly));

    const Tab statement{
        Text::tr("Lines"),
        lineItems(invoice) + sumItems(invoice) + paymentItems(invoice, detail.payments),
        {},
        invoice.partial ? Text::tr("Stripe sent only some of its lines. Refresh it from Stripe for the rest.")
                        : QString()};
    return {.title =
                invoice.number.isEmpty() ? Text::tr("Invoice") : Text::tr("Invoice %1").arg(invoice.number),
            .badge = status,
            .answer = answer,
            .facts = {customerFact(details),
                      {Text::tr("Subscription"), invoice.subscriptionId(), invoice.subscriptionId()},
                      invoice.finalizedAt ? dayFact(Text::tr("Issued"), invoice.finalizedAt)
                                          : dayFact(Text::tr("Created"), invoice.created),
                      {Text::tr("Review"), reviewerText(detail.review)},
                      {Text::tr("Note"), detail.review.entry.value_or(AuditEntry()).reason}},
            .tabs = {statement, timelineTab(details)}};
}

} // namespace billhook::ui
