#include "billing/words/words.h"
#include "support/letter.h"
#include "support/replies.h"

namespace billhook {
namespace {

/// What to tell the customer of one kind of fix.
struct Telling {
    QString sentence{};
    /// False where the sentence says all there is about the money, or the amounts were only estimates.
    bool hasAmounts = true;
};

/// The log has a change only in words. Empty if those are of another language, or name an id.
QString valueAfter(const AuditEntry& entry, const QString& what)
{
    const auto change = std::ranges::find(entry.effect.changes, what, &Change::what);
    return change == entry.effect.changes.end() ? QString() : unlessTechnical(change->after);
}

QString untilOf(const AuditEntry& entry)
{
    const MaybeInstant until = fromIso(entry.request.options.value("until"));
    return until ? dayText(*until) : QString();
}

QString withOrWithout(const QString& value, const QString& with, const QString& without)
{
    return value.isEmpty() ? without : with.arg(value);
}

QString cancellationSentence(const AuditEntry& entry)
{
    if (entry.request.options.contains("now"))
        return Text::tr("We have cancelled your subscription, and it has now ended.");
    const QStringList around = Text::tr("Ends on %1").split("%1");
    const QString ending = valueAfter(entry, Text::tr("Subscription"));
    const bool hasDay = ending.startsWith(around.first()) && ending.endsWith(around.last());
    return withOrWithout(
        hasDay ? ending.mid(around.first().size()).chopped(around.last().size()) : QString(),
        Text::tr("We have cancelled your subscription. You can use it until %1."),
        Text::tr("We have cancelled your subscription. You can use it until the end of the current period."));
}

QString pauseSentence(const AuditEntry& entry)
{
    if (entry.request.options.contains("keep-access"))
        return withOrWithout(untilOf(entry),
                             Text::tr("We have paused your payments until %1. You keep your access."),
                             Text::tr("We have paused your payments. You keep your access."));
    return withOrWithout(untilOf(entry), Text::tr("We have paused your subscription until %1."),
                         Text::tr("We have paused your subscription. Tell us when you would like it back."));
}

QString planSentence(const AuditEntry& entry, bool waits)
{
    const QString plan = valueAfter(entry, Text::tr("Plan"));
    if (waits)
        return withOrWithout(plan, Text::tr("From your next renewal, your plan will be %1."),
                             Text::tr("Your plan will change at your next renewal."));
    return withOrWithout(plan, Text::tr("We have changed your plan to %1."),
                         Text::tr("We have changed your plan."));
}

std::optional<Telling> tellingOf(const AuditEntry& entry)
{
    const QString plan = planSentence(entry, entry.request.options.contains("at-period-end"));
    const QString discount = Text::tr("We have added a discount to your subscription.");
    const QString until = untilOf(entry);
    const QHash<QString, Telling> tellings{
        {"accept-dispute",
         {Text::tr("We have accepted the dispute of your payment, so the money goes back to you through "
                   "your bank."),
          false}},
        {"add-addon", {Text::tr("We have added the add-on to your subscription.")}},
        {"apply-coupon", {discount}},
        {"apply-promotion-code", {discount}},
        {"cancel", {cancellationSentence(entry)}},
        {"cancel-duplicate",
         {Text::tr("You had more than one subscription, so we have cancelled the extra one.")}},
        {"change-plan", {plan}},
        {"charge", {Text::tr("We have added a one-off charge to your account.")}},
        {"credit-balance", {}},
        {"credit-note", {Text::tr("We have issued a credit note for your invoice.")}},
        {"drop-scheduled",
         {Text::tr("We have called off the planned change, so your subscription stays as it is.")}},
        {"edit-customer",
         {Text::tr("We have updated your billing details. Future invoices will show them.")}},
        {"extend-trial", {Text::tr("We have extended your trial until %1.").arg(until)}},
        {"founder-price", {plan}},
        {"give-discount", {discount}},
        {"grant", {Text::tr("We have given you complimentary access until %1.").arg(until)}},
        {"mark-paid",
         {Text::tr("We have received your payment, and your invoice is now paid. Thank you!"), false}},
        {"migrate-price", {planSentence(entry, true), false}},
        {"move-billing-date", {Text::tr("We have moved your next billing date to %1.").arg(until)}},
        {"pause", {pauseSentence(entry), false}},
        {"refund", {}},
        {"remove-discount", {Text::tr("We have removed the discount.")}},
        {"remove-addon", {Text::tr("We have removed the add-on from your subscription.")}},
        {"resume", {Text::tr("We have resumed your subscription.")}},
        {"retry-payment", {Text::tr("We tried your payment again, and it went through.")}},
        {"send-invoice", {Text::tr("We have emailed you the invoice."), false}},
        {"send-receipt",
         {withOrWithout(entry.request.options.value("email"), Text::tr("We have emailed the receipt to %1."),
                        Text::tr("We have emailed you the receipt.")),
          false}},
        {"change-quantity",
         {Text::tr("We have changed the quantity on your subscription to %1.")
              .arg(entry.request.options.value("quantity"))}},
        {"undo-cancel", {Text::tr("We have undone the cancellation, so your subscription carries on.")}},
        {"void-invoice", {Text::tr("We have cancelled the invoice.")}}};
    const auto found = tellings.find(entry.request.action);
    return found == tellings.end() ? std::nullopt : std::optional(*found);
}

/// "Billed", since an invoice may be sent to be paid rather than charged to a card.
QString amountSentence(const Amount& amount)
{
    const QString money = moneyText(amount.money);
    const QString day = amount.at ? dayText(*amount.at) : QString();
    switch (amount.way) {
    case Amount::Way::Charged:
        return amount.at ? Text::tr("You will be billed %1 on %2.").arg(money, day)
                         : Text::tr("You have been billed %1.").arg(money);
    case Amount::Way::Refunded:
        return Text::tr("We have refunded %1 to your original payment method. It usually arrives within 5 to "
                        "10 business days.")
            .arg(money);
    case Amount::Way::Credited:
        return amount.at
                   ? Text::tr("On %2, we will credit %1 to your account.").arg(money, day)
                   : Text::tr("We have credited %1 to your account, towards your next invoices.").arg(money);
    case Amount::Way::Forgiven:
        return Text::tr("You do not need to pay the %1.").arg(money);
    }
    return {};
}

/// A refund of several payments is one sum to the customer.
QList<Amount> summed(const QList<Amount>& amounts)
{
    QList<Amount> sums;
    for (const Amount& amount : amounts) {
        const auto alike = std::ranges::find_if(sums, [&](const Amount& sum) {
            return sum.way == amount.way && sum.at == amount.at
                   && sum.money.currency == amount.money.currency;
        });
        if (alike != sums.end())
            alike->money.minor += amount.money.minor;
        else if (amount.money.minor > 0)
            sums << amount;
    }
    return sums;
}

} // namespace

QString replyAfter(const AuditEntry& entry, const QString& customerName)
{
    // A purge leaves too little of an entry to tell, say, a cancellation now from a later one.
    const bool wasPurged = entry.previewedAt == Instant();
    const std::optional<Telling> telling = tellingOf(entry);
    if (!telling || wasPurged || entry.result() != Result::Done)
        return {};
    QStringList sentences{telling->sentence};
    for (const Amount& amount : telling->hasAmounts ? summed(entry.effect.amounts) : QList<Amount>())
        sentences << amountSentence(amount);
    sentences.removeAll(QString());
    return sentences.isEmpty() ? QString() : letterTo(customerName, {sentences.join(' ')});
}

} // namespace billhook
