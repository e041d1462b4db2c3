#include "billing/findings.h"
#include "billing/words/words.h"
#include "fixes/actions/refunds.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/actions/unbilled.h"
#include "fixes/actions/unpaid.h"
#include "fixes/earlier.h"

namespace billhook {
namespace {

QString renewalText(const SubscriptionState& held)
{
    if (held.endsAt)
        return Text::tr("Ends on %1").arg(dayText(*held.endsAt));
    return held.periodEnd && held.state != State::Paused
               ? Text::tr("Renews on %1").arg(dayText(*held.periodEnd))
               : statusText(held.subscription.status);
}

Choices feedbackChoices()
{
    return {Choice{QString(), Text::tr("Not known")},
            Choice{"too_expensive", Text::tr("Too expensive")},
            Choice{"unused", Text::tr("Not using it")},
            Choice{"missing_features", Text::tr("Features are missing")},
            Choice{"switched_service", Text::tr("Switched to another service")},
            Choice{"too_complex", Text::tr("Too hard to use")},
            Choice{"low_quality", Text::tr("Poor quality")},
            Choice{"customer_service", Text::tr("Poor customer service")},
            Choice{"other", Text::tr("Something else")}};
}

void sendCancellation(Draft& draft, const stripe::Request& cancelling, const stripe::Trace& trace)
{
    const QString feedback = draft.choice("feedback", feedbackChoices()).value_or(QString());
    draft.sendWithReason(
        [=](const QString& reason) { return stripe::withCancellationDetails(cancelling, reason, feedback); },
        trace);
    draft.effect.notes << Text::tr("Your reason is also saved at Stripe.");
}

QString planNameOf(const Subject& subject)
{
    return subject.held->planItem ? priceName(subject.held->planItem->price, subject.catalog)
                                  : subject.held->subscription.id;
}

/// The refund goes first: after a crash between the two, doing it again then only cancels.
void proposeEnding(Draft& draft, bool refunds, const QString& refundCause)
{
    const SubscriptionState held = *draft.subject.held;
    const Subscription& subscription = held.subscription;
    draft.endsAtOnce = true;
    draft.show(Text::tr("Subscription"), renewalText(held), Text::tr("Ends now"));
    const bool hasRefund =
        refunds && !subscription.latestInvoiceId.isEmpty()
        && proposeRefund(draft, chargesOfInvoice(draft, subscription.latestInvoiceId), {}, refundCause) > 0;
    draft.effect.headline =
        (hasRefund ? Text::tr("Cancel %1 now, and refund its last invoice") : Text::tr("Cancel %1 now"))
            .arg(planNameOf(draft.subject));
    if (!hasRefund)
        draft.effect.notes << Text::tr("Nothing is refunded.");
    const auto hasOwnPeriod = [&](const SubscriptionItem& item) {
        return item.period.start != subscription.items.first().period.start;
    };
    if (hasRefund && std::ranges::any_of(subscription.items, hasOwnPeriod))
        draft.effect.notes << Text::tr(
            "That invoice holds only the items that were due then. What an earlier one "
            "billed for a longer period is not refunded.");
    noteWhatEndingDrops(draft);
    if (noteOpenInvoices(draft))
        draft.effect.notes << Text::tr("Stripe stops collecting what is unpaid, and leaves it open.");
    draft.effect.notes << Text::tr("This cannot be undone.");
    if (refunds)
        showEarlierRepayments(draft);
    sendCancellation(draft, stripe::cancelNow(subscription.id),
                     statusOf(Kind::Subscription, subscription.id, "canceled"));
}

void proposeCancelling(Draft& draft)
{
    if (draft.flag("now"))
        return proposeEnding(draft, draft.flag("refund"), "requested_by_customer");
    const SubscriptionState& held = *draft.subject.held;
    if (draft.flag("refund"))
        throw Error(Text::tr("A refund goes with cancelling now."));
    if (!obstacleToChange(draft.subject).isEmpty())
        throw Error(Text::tr("It has no running period, so it can only be cancelled now."));
    QList<Instant> periodEnds;
    for (const SubscriptionItem& item : held.subscription.items)
        periodEnds << item.period.end.value_or(draft.at);
    const auto [first, ends] = std::ranges::minmax(periodEnds);
    if (held.endsAt && *held.endsAt <= ends)
        throw Error(Text::tr("It is already set to end on %1.").arg(dayText(*held.endsAt)));

    draft.effect.headline =
        Text::tr("Cancel %1 at the end of the period, on %2").arg(planNameOf(draft.subject), dayText(ends));
    draft.show(Text::tr("Subscription"), renewalText(held), Text::tr("Ends on %1").arg(dayText(ends)));
    draft.effect.notes
        << (first == ends
                ? Text::tr("Access lasts until then. It is not renewed, and nothing is refunded.")
                : Text::tr("Access lasts until then, when its longest period ends. Items with a shorter "
                           "period are billed until then, and nothing is refunded."));
    noteOpenInvoices(draft);
    leaveSchedule(draft, IfScheduled::Drop);
    sendCancellation(draft, stripe::cancelAtPeriodEnd(draft.subject.id, first != ends),
                     markOn(Kind::Subscription, draft.subject.id));
}

QString obstacleToUndoing(const Subject& subject)
{
    // A schedule can cancel too, which only reading the schedule reveals.
    return subject.held->endsAt || !subject.held->subscription.scheduleId.isEmpty()
               ? QString()
               : Text::tr("It is not set to cancel.");
}

void proposeUndoing(Draft& draft)
{
    SubscriptionState held = *draft.subject.held;
    const auto coming = leaveSchedule(draft, IfScheduled::Drop);
    const bool endsBySchedule = coming && coming->priceIds.isEmpty() && !coming->isPause;
    if (!held.endsAt && !endsBySchedule)
        throw Error(Text::tr("It is not set to cancel."));

    draft.effect.headline = Text::tr("Undo the cancellation");
    const QString before = renewalText(held);
    held.endsAt.reset();
    draft.show(Text::tr("Subscription"), before, renewalText(held));
    const stripe::Request undoing = stripe::undoCancellation(held.subscription);
    // Stripe previews no such change while a schedule is attached.
    if (held.subscription.scheduleId.isEmpty() && held.state != State::Paused)
        showBill(draft, undoing);
    draft.send(undoing, markOn(Kind::Subscription, draft.subject.id));
}

/// The one to give up comes first: an unpaid one, then the lowest tier, and of equals the newest.
QList<SubscriptionState> duplicatesOf(const Subject& subject)
{
    QStringList ids;
    for (const Finding& finding : findingsIn(subject.holdings, subject.catalog.apps, subject.now)) {
        if (finding.kind == FindingKind::DoubleSubscription)
            ids = finding.objects;
    }
    QList<SubscriptionState> duplicates = subject.holdings.subscriptions;
    duplicates.removeIf([&](const SubscriptionState& held) { return !ids.contains(held.subscription.id); });
    std::ranges::sort(duplicates, {}, [&](const SubscriptionState& held) {
        return std::tuple(givesAccess(held.state), !held.arrears,
                          subject.app() ? subject.app()->tierRank(held.tier) : 0,
                          -toUnix(held.subscription.created.value_or(Instant())), held.subscription.id);
    });
    return duplicates;
}

QString duplicateText(const SubscriptionState& held, const Catalog& catalog)
{
    return Text::tr("%1, since %2, %3 (%4)")
        .arg(itemText(held.planItem->price, held.planItem->quantity, catalog, held.subscription.currency),
             dayText(held.subscription.created.value_or(Instant())),
             inSentence(statusText(held.subscription.status)), held.subscription.id);
}

Choices duplicateChoices(store::Database&, const Subject& subject)
{
    Choices choices;
    for (const SubscriptionState& held : duplicatesOf(subject))
        choices << Choice{held.subscription.id, duplicateText(held, subject.catalog)};
    return choices;
}

QString obstacleToDuplicate(const Subject& subject)
{
    if (subject.catalog.apps.isEmpty())
        return Text::tr(
            "With no apps, Billhook cannot tell which subscription is one too many. Cancel that one "
            "now, with a refund.");
    return duplicatesOf(subject).isEmpty() ? Text::tr("The user is not billed twice.") : QString();
}

void proposeDuplicate(Draft& draft)
{
    // Reread them all first: cancelling the user's last subscription would be worse than the finding.
    for (const SubscriptionState& held : duplicatesOf(draft.subject))
        draft.reread({held.subscription.id, Kind::Subscription});
    draft.learnSubject();
    QList<SubscriptionState> duplicates = duplicatesOf(draft.subject);
    const auto chosen = std::ranges::find_if(duplicates, [&](const SubscriptionState& held) {
        return !draft.flag("subscription") || held.subscription.id == draft.text("subscription");
    });
    if (chosen == duplicates.end())
        throw Error(Text::tr("No such subscription bills this user twice."));

    draft.subject.held = *chosen;
    duplicates.erase(chosen);
    proposeEnding(draft, true, "duplicate");
    for (const SubscriptionState& kept : std::as_const(duplicates))
        draft.effect.notes.prepend(
            Text::tr("The user keeps %1.").arg(duplicateText(kept, draft.subject.catalog)));
}

} // namespace

QList<Fix> cancellationFixes()
{
    using enum FixOption::Type;
    return {Fix{"cancel",
                Text::tr("Cancel the subscription"),
                Text::tr("cancelled the subscription"),
                Target::Subscription,
                {FixOption{"now", Text::tr("Now, instead of at the end of the period"), Flag},
                 FixOption{"refund", Text::tr("Also refund its last invoice"), Flag},
                 FixOption{"feedback", Text::tr("Why the customer leaves"), OneOf, FixOption::Optional,
                           [](store::Database&, const Subject&) { return feedbackChoices(); }}},
                nullptr,
                proposeCancelling},
            Fix{"undo-cancel",
                Text::tr("Undo the cancellation"),
                Text::tr("undid a cancellation"),
                Target::Subscription,
                {},
                obstacleToUndoing,
                proposeUndoing},
            Fix{"cancel-duplicate",
                Text::tr("Cancel and refund one"),
                Text::tr("cancelled a second subscription"),
                Target::Customer,
                {FixOption{"subscription", Text::tr("Cancel", "a subscription"), OneOf, FixOption::Optional,
                           duplicateChoices}},
                obstacleToDuplicate,
                proposeDuplicate}};
}

} // namespace billhook
