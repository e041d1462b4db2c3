#include "ui/details/sheet.h"

#include "billing/words.h"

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

Tab linesTab(const Invoice& invoice)
{
    Tab tab{Text::tr("Lines"), {}, Text::tr("Stripe sent no lines.")};
    for (const InvoiceLine& line : invoice.lines) {
        const Period& period = line.period;
        tab.items << Item{line.description.isEmpty() ? line.priceId : line.description,
                          period.start && period.start < period.end
                              ? dayText(*period.start) + " – " + dayText(*period.end)
                              : QString(),
                          moneyText(invoice.money(line.amount))};
    }
    return tab;
}

} // namespace

Sheet invoiceSheet(const Dossier& dossier, const Invoice& invoice)
{
    const Badge status = statusBadge(invoice.status, invoice.deleted);
    const auto amountIf = [&](bool telling, qint64 minor) {
        return telling ? moneyText(invoice.money(minor)) : QString();
    };
    return {
        .title = invoice.number.isEmpty() ? Text::tr("Invoice") : Text::tr("Invoice %1").arg(invoice.number),
        .badge = status,
        .answer = whatIsOwed(invoice, status.tone),
        .facts = {customerFact(dossier),
                  {Text::tr("Subscription"), invoice.subscriptionId(), invoice.subscriptionId()},
                  dayFact(Text::tr("Created"), invoice.created),
                  {Text::tr("Subtotal"), amountIf(invoice.subtotal != invoice.total, invoice.subtotal)},
                  {Text::tr("Discounts"), amountIf(invoice.discount != 0, invoice.discount)},
                  {Text::tr("Tax"), amountIf(invoice.tax != 0, invoice.tax)},
                  {Text::tr("Total"), amountIf(true, invoice.total)},
                  {Text::tr("Amount due"), amountIf(invoice.amountDue != invoice.total, invoice.amountDue)}},
        .tabs = {linesTab(invoice), timelineTab(dossier)}};
}

} // namespace billhook::ui
