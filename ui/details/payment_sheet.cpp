// The sheets of a payment and of a dispute.

#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "queries/overview_words.h"
#include "ui/details/sheet.h"

namespace billhook::ui {
namespace {

Notice whatBecameOf(const store::PaymentRow& payment)
{
    const QString amount = moneyText(payment.amount);
    // In the order of PaymentStatus.
    const std::array headlines{Text::tr("%1 was paid"),
                               Text::tr("%1 is still clearing"),
                               Text::tr("%1 was declined"),
                               Text::tr("%1 was paid, and partly refunded"),
                               Text::tr("%1 was paid, and refunded"),
                               Text::tr("%1 is disputed")};
    Notice notice{badgeOf(payment.status).tone,
                  headlines.at(static_cast<size_t>(payment.status)).arg(amount)};
    if (const QString note = noteOn(payment); !note.isEmpty())
        notice.lines << note;
    return notice;
}

Notice whatIsToBeDoneAbout(const store::DisputeRow& dispute)
{
    const Tone tone = statusBadge(dispute.status).tone;
    if (awaitsResponse(dispute.status))
        return {tone,
                dispute.respondBy ? Text::tr("Respond by %1").arg(momentText(*dispute.respondBy))
                                  : Text::tr("The bank allows no response"),
                {Text::tr("Save the evidence and respond in Stripe's Dashboard, or accept the dispute.")}};
    if (isOpenDispute(dispute.status))
        return {tone, Text::tr("The bank is reviewing the evidence")};
    return {tone,
            (dispute.status == u"lost" ? Text::tr("%1 went back to the customer") : Text::tr("You keep %1"))
                .arg(moneyText(dispute.amount))};
}

} // namespace

Sheet paymentSheet(const ObjectDetails& details, const store::PaymentRow& payment)
{
    return {.title = Text::tr("Payment"),
            .badge = badgeOf(payment.status),
            .answer = whatBecameOf(payment),
            .facts = {customerFact(details),
                      {Text::tr("Date"), payment.created ? minuteText(*payment.created) : QString()},
                      {Text::tr("Method"), cardText(payment.card)},
                      {Text::tr("Invoice"),
                       payment.invoiceNumber.isEmpty() ? payment.invoiceId : payment.invoiceNumber,
                       payment.invoiceId},
                      {Text::tr("Receipt"), payment.receiptNumber}},
            .tabs = {timelineTab(details)}};
}

Sheet disputeSheet(const ObjectDetails& details, const store::DisputeRow& dispute)
{
    QList<Fact> facts{customerFact(details),
                      {Text::tr("Amount"), moneyText(dispute.amount)},
                      {Text::tr("The bank's reason"), disputeReasonText(dispute.reason)},
                      {Text::tr("Payment"),
                       dispute.chargedAt ? dayText(*dispute.chargedAt) : dispute.chargeId, dispute.chargeId},
                      dayFact(Text::tr("Opened"), dispute.created)};
    for (const RunningPlan& plan : details.overview.plans)
        facts << Fact{Text::tr("Still subscribed"), planText(plan.held, details.catalog.apps),
                      plan.held.subscription.id};
    return {.title = Text::tr("Dispute"),
            .badge = statusBadge(dispute.status),
            .answer = whatIsToBeDoneAbout(dispute),
            .facts = facts,
            .tabs = {timelineTab(details)}};
}

} // namespace billhook::ui
