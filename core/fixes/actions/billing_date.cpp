#include "billing/words/words.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/actions/unpaid.h"
#include "stripe/readers.h"

// Stripe moves a billing date only by way of a trial that ends on it.
namespace billhook {
namespace {

QString obstacleToMovingDate(const Subject& subject)
{
    const QList<SubscriptionItem>& items = subject.held->subscription.items;
    if (subject.held->endsAt)
        return Text::tr("The subscription is set to cancel. Undo that first.");
    const auto renewsApart = [&](const SubscriptionItem& item) {
        return item.period.end != items.first().period.end;
    };
    return std::ranges::any_of(items, renewsApart)
               ? Text::tr("Its items renew on different dates, so it has no one billing date.")
               : obstacleToChange(subject);
}

Choices firstOfMonthAfterRenewal(store::Database&, const Subject& subject)
{
    const QDate renews = toUtc(subject.held->periodEnd.value_or(subject.now)).date();
    return {Choice{renews.addDays(1 - renews.day()).addMonths(1).toString(Qt::ISODate)}};
}

/// After an earlier move, the trial covers time that was paid for, and Stripe credits nothing of a trial.
void requireUnpaidAfter(Draft& draft, Instant until)
{
    for (const QJsonObject& json :
         draft.context.stripe().readAll(stripe::invoicesOfSubscription(draft.subject.id, "paid"))) {
        const auto invoice = std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
        for (const InvoiceLine& line : invoice.lines) {
            if (line.amount > 0 && line.period.end > until)
                throw Error(Text::tr("The customer has paid for time after %1, and Stripe credits none "
                                     "during a trial. Move the date again after the next renewal.")
                                .arg(dayText(until)));
        }
    }
}

/// Beginning a trial makes an invoice at once, for usage, pending items and any credit.
void showBillOfMove(Draft& draft, const stripe::Request& moving, Instant until)
{
    showBill(draft, moving);
    for (Amount& amount : draft.effect.amounts) {
        if (amount.at < until)
            amount.at.reset();
    }
    draft.effect.amounts.removeIf([](const Amount& amount) { return amount.money.minor == 0; });
}

void proposeMovingDate(Draft& draft)
{
    const Subscription& subscription = draft.subject.held->subscription;
    const Instant renews = draft.subject.held->planItem->period.end.value_or(draft.at);
    const Instant until = draft.futureTime("until").value();
    if (dayText(until) == dayText(renews))
        throw Error(Text::tr("It already renews on %1.").arg(dayText(renews)));
    const bool isOnTrial = subscription.status == u"trialing";
    const bool credits = until < renews && !isOnTrial;
    if (until < renews && isOnTrial)
        requireUnpaidAfter(draft, until);

    draft.effect.headline = Text::tr("Move the billing date to %1").arg(dayText(until));
    draft.show(Text::tr("Subscription"), Text::tr("Renews on %1").arg(dayText(renews)),
               Text::tr("Renews on %1").arg(dayText(until)));
    draft.show(Text::tr("Status"), statusText(subscription.status), statusText("trialing"));
    leaveSchedule(draft, IfScheduled::Refuse);
    const stripe::Request moving = credits ? stripe::endPeriodEarly(subscription.id, until)
                                           : stripe::extendTrial(subscription.id, until);
    showBillOfMove(draft, moving, until);
    draft.send(moving, markOn(Kind::Subscription, subscription.id));

    QStringList& notes = draft.effect.notes;
    if (credits)
        notes << Text::tr("The time from %1 to %2 is credited, so it is not paid for twice.")
                     .arg(dayText(until), dayText(renews));
    else if (until > renews)
        notes << Text::tr("The time from %1 to %2 is free.").arg(dayText(renews), dayText(until));
    notes << Text::tr("Later periods count from the new date.");
    if (!isOnTrial)
        notes << Text::tr("Until then Stripe shows the subscription as trialing. It keeps its access, and is "
                          "left out of MRR.");
    credits ? noteUnpaidPeriod(draft) : void(noteOpenInvoices(draft));
}

} // namespace

QList<Fix> billingDateFixes()
{
    return {Fix{"move-billing-date",
                Text::tr("Move the billing date"),
                Text::tr("moved the billing date"),
                Target::Subscription,
                {FixOption{"until", Text::tr("Next billing date"), FixOption::Type::Day, FixOption::Required,
                           firstOfMonthAfterRenewal}},
                obstacleToMovingDate,
                proposeMovingDate}};
}

} // namespace billhook
