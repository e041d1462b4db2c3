#include "billing/words/words.h"
#include "fixes/actions/refunds.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/actions/unpaid.h"
#include "stripe/payment_changes.h"
#include "stripe/readers.h"

namespace billhook {
namespace {

bool isMeteredItem(const SubscriptionItem& item)
{
    return item.price.metered;
}

QString obstacleToPausing(const Subject& subject)
{
    const Subscription& subscription = subject.held->subscription;
    return subscription.collectionPaused || subscription.status == u"paused"
               ? Text::tr("It is already paused.")
               : obstacleToChange(subject);
}

void proposeCollectionPause(Draft& draft)
{
    const MaybeInstant until = draft.futureTime("until");
    draft.effect.headline = Text::tr("Pause payments, and keep access");
    draft.show(Text::tr("Payments"), Text::tr("Collected", "as opposed to paused"),
               until ? Text::tr("Paused until %1").arg(momentText(*until))
                     : Text::tr("Paused until resumed"));
    draft.effect.notes << Text::tr(
        "Each invoice in that time is voided. One that is already open is still collected.");
    if (std::ranges::any_of(draft.subject.held->subscription.items, isMeteredItem))
        draft.effect.notes << Text::tr(
            "The usage on those invoices is given up, even that from before today.");
    noteOpenInvoices(draft);
    draft.send(stripe::pauseCollection(draft.subject.id, until),
               markOn(Kind::Subscription, draft.subject.id));
}

/// Stripe may preview no pause or resumption while a schedule is attached, though it is released first.
void showBillPastSchedule(Draft& draft, const stripe::Request& change)
{
    try {
        showBill(draft, change);
    } catch (const stripe::RequestError& error) {
        if (error.status != 400 || draft.subject.held->subscription.scheduleId.isEmpty())
            throw;
        draft.endsAtOnce = true;
        draft.effect.notes << Text::tr(
            "Stripe cannot preview the amount while the subscription has a schedule.");
    }
}

void sendTimedPause(Draft& draft, Instant until)
{
    const stripe::Request pausing = stripe::pauseUntil(draft.subject.id, until);
    draft.dependOn(pausing.params);
    const auto step = [pausing](FixExecution& execution) {
        const QJsonObject schedule = execution.write(pausing);
        const QJsonValue status = schedule[u"pause_schedules"][0][u"pause"][u"status"];
        if (status[u"type"] != "error")
            return;
        execution.write(stripe::releaseSchedule(schedule[u"id"].toString()));
        throw FellShort(Result::Failed,
                        Text::tr("Stripe says: %1").arg(status[u"error"][u"message"].toString()));
    };
    draft.then(step, toJson(statusOf(Kind::Subscription, draft.subject.id, "paused")));
}

void proposePausing(Draft& draft)
{
    if (draft.flag("keep-access"))
        return proposeCollectionPause(draft);
    const QString& status = draft.subject.held->subscription.status;
    const MaybeInstant until = draft.futureTime("until");
    if (status != u"active")
        throw Error(Text::tr("Only an active subscription can be paused, unless it keeps access."));
    if (!stripe::hasFlexibleBilling(draft.subjectJson) || stripe::isPaidByInvoice(draft.subjectJson))
        throw Error(Text::tr(
            "Stripe cannot pause a subscription that is paid by invoice, or that has classic billing. "
            "Its payments can be paused if it keeps access."));
    if (stripe::hasTrialOffer(draft.subjectJson))
        throw Error(
            Text::tr("Stripe cannot pause a subscription during a trial offer. Its payments can be paused "
                     "if it keeps access."));
    draft.effect.headline = until ? Text::tr("Pause the subscription until %1").arg(dayText(*until))
                                  : Text::tr("Pause the subscription");
    draft.show(Text::tr("Status"), statusText(status), statusText("paused"));
    draft.effect.notes << Text::tr("Access stops now, and nothing is billed until it is resumed.");
    if (until)
        draft.effect.notes << Text::tr("On %1 Stripe charges a new period, and resumes it once that is paid.")
                                  .arg(momentText(*until));
    leaveSchedule(draft, IfScheduled::Refuse);
    const stripe::Request pausing = stripe::pauseSubscription(draft.subject.id);
    showBillPastSchedule(draft, pausing);
    draft.amountsDrift = true;
    draft.effect.notes << Text::tr(
        "The credit counts from the second of pausing, so it can be a little less.");
    noteUnpaidPeriod(draft);
    if (until)
        return sendTimedPause(draft, *until);
    draft.send(pausing, statusOf(Kind::Subscription, draft.subject.id, "paused"));
}

QString obstacleToResuming(const Subject& subject)
{
    const Subscription& subscription = subject.held->subscription;
    return subscription.collectionPaused || subscription.status == u"paused" ? QString()
                                                                             : Text::tr("It is not paused.");
}

void requireResumed(const QJsonObject& subscription)
{
    if (subscription[u"status"] == "paused")
        throw FellShort(
            Result::Partial,
            Text::tr("The payment was declined, or has not settled yet. The subscription stays paused until "
                     "its new invoice, %1, is paid.")
                .arg(subscription[u"latest_invoice"].toString()));
}

/// In classic billing, Stripe raises the invoice and leaves it to be paid.
void payResumption(FixExecution& execution, const QString& subscriptionId)
{
    const auto read = [&] {
        return execution.context.stripe().call(markOn(Kind::Subscription, subscriptionId).read).json;
    };
    const QJsonObject waiting = read();
    if (waiting[u"status"] != "paused")
        return;
    try {
        execution.write(stripe::actOnInvoice(waiting[u"latest_invoice"].toString(), "pay"));
    } catch (const stripe::RequestError& error) {
        if (error.status != 402 && !error.isRefusal())
            throw;
        throw FellShort(Result::Partial, Text::tr("Its new invoice is not paid.") + ' ' + error.message());
    }
    requireResumed(read());
}

/// After a declined try, resuming anew could bill a second period. Returns whether there was such a try.
bool proposePayingEarlierTry(Draft& draft)
{
    const Subscription& subscription = draft.subject.held->subscription;
    if (subscription.latestInvoiceId.isEmpty())
        return false;
    const auto invoice = std::get<Invoice>(stripe::readObject(
        Kind::Invoice, Fields(draft.reread({subscription.latestInvoiceId, Kind::Invoice}))));
    if (!isAwaitedResumption(invoice, draft.subjectJson))
        return false;
    requireNotClearing(draft, invoice);
    draft.effect.amounts << Amount{Amount::Way::Charged, invoice.money(invoice.amountRemaining)};
    draft.effect.notes << Text::tr("This pays %1, which an earlier try left open. Its period began on %2. To "
                                   "begin a new one instead, void it first.")
                              .arg(invoiceName(invoice), dayText(invoice.created.value_or(draft.at)));
    draft.send(stripe::actOnInvoice(invoice.id, "pay"), statusOf(Kind::Invoice, invoice.id, "paid"),
               requirePaid);
    return true;
}

void proposeResuming(Draft& draft)
{
    const Subscription& subscription = draft.subject.held->subscription;
    if (subscription.status != u"paused") {
        draft.effect.headline = Text::tr("Resume payments");
        draft.show(Text::tr("Payments"), Text::tr("Paused"), Text::tr("Collected", "as opposed to paused"));
        return proposeChange(draft, stripe::resumeCollection(subscription.id));
    }
    draft.effect.headline = Text::tr("Resume the subscription");
    draft.show(Text::tr("Status"), statusText("paused"), statusText("active"));
    if (stripe::isPaidByInvoice(draft.subjectJson))
        throw Error(Text::tr("Stripe cannot resume a subscription that is paid by invoice. Have it charged "
                             "automatically first, in Stripe's Dashboard."));
    if (proposePayingEarlierTry(draft))
        return;
    // Its own end would otherwise resume it a second time.
    leaveSchedule(draft, IfScheduled::Drop);
    const bool isFlexible = stripe::hasFlexibleBilling(draft.subjectJson);
    const stripe::Request resuming = stripe::resumeSubscription(subscription.id, isFlexible);
    showBillPastSchedule(draft, resuming);
    draft.effect.notes << Text::tr("A new billing period begins now.");
    draft.effect.notes << (isFlexible ? Text::tr("If the card is declined, it stays paused.")
                                      : Text::tr("If the card is declined, it is resumed as past due."));
    noteOpenInvoices(draft);
    // It can stay paused until its invoice is paid, so that is the trace. Usage alone may make none.
    const stripe::Request read = markOn(Kind::Subscription, subscription.id).read;
    draft.send(resuming,
               std::ranges::all_of(subscription.items, isMeteredItem)
                   ? stripe::Trace{read, "status", "paused", true}
                   : stripe::Trace{read, "latest_invoice", subscription.latestInvoiceId, true},
               isFlexible ? requireResumed : Draft::AnswerCheck());
    if (!isFlexible)
        draft.then([id = subscription.id](FixExecution& execution) { payResumption(execution, id); }, {});
}

} // namespace

QList<Fix> pauseFixes()
{
    using enum FixOption::Type;
    return {Fix{"pause",
                Text::tr("Pause"),
                Text::tr("paused the subscription"),
                Target::Subscription,
                {FixOption{"keep-access", Text::tr("Keep access, and only stop collecting payments"), Flag},
                 FixOption{"until", Text::tr("Until"), Day}},
                obstacleToPausing,
                proposePausing},
            Fix{"resume",
                Text::tr("Resume"),
                Text::tr("resumed the subscription"),
                Target::Subscription,
                {},
                obstacleToResuming,
                proposeResuming}};
}

} // namespace billhook
