#include "billing/words/news.h"

#include "base/text.h"
#include "billing/words/payment_words.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

QString planText(const Price& price, const Catalog& catalog)
{
    const App* app = findApp(catalog.apps, catalog.appIdOf(price));
    if (const Plan* plan = app ? app->planWithPrice(price.id) : nullptr)
        return plan->name;
    const QString product = catalog.productNameOf(price);
    return product.isEmpty() ? price.id : QString("%1 (%2)").arg(product, rateText(price, price.id));
}

QString plansText(const Subscription& subscription, const Catalog& catalog)
{
    QStringList names;
    for (const SubscriptionItem& item : subscription.items) {
        const QString name = planText(item.price, catalog);
        names << (item.quantity > 1 ? QString("%1 × %2").arg(QString::number(*item.quantity), name) : name);
    }
    return names.join(", ");
}

MaybeInstant latestPeriodEnd(const Subscription& subscription)
{
    MaybeInstant end;
    for (const SubscriptionItem& item : subscription.items)
        end = std::max(end, item.period.end);
    return end;
}

News changeOf(const Subscription& now, const Subscription& was, const Catalog& catalog)
{
    const auto leaving = [](const Subscription& s) { return s.cancelAt || s.cancelAtPeriodEnd; };
    if (now.status != was.status) {
        const bool good = now.status == u"active" || now.status == u"trialing";
        return {Text::tr("Subscription went from %1 to %2")
                    .arg(inSentence(statusText(was.status)), inSentence(statusText(now.status))),
                good ? Tone::Good : Tone::Warning};
    }
    if (const QString plans = plansText(now, catalog);
        !was.items.isEmpty() && plans != plansText(was, catalog))
        return {Text::tr("Plan changed from %1 to %2").arg(plansText(was, catalog), plans), Tone::Info};
    if (leaving(now) != leaving(was))
        return leaving(now) ? News{Text::tr("Set to cancel"), Tone::Warning}
                            : News{Text::tr("Cancellation undone"), Tone::Info};
    if (now.collectionPaused != was.collectionPaused)
        return {now.collectionPaused ? Text::tr("Collection paused") : Text::tr("Collection resumed"),
                Tone::Info};
    if (now.status == u"trialing" && now.trialEnd && was.trialEnd && now.trialEnd != was.trialEnd)
        return {Text::tr("The trial now runs to %1").arg(dayText(*now.trialEnd)), Tone::Info};
    if (latestPeriodEnd(was) && latestPeriodEnd(now) > latestPeriodEnd(was))
        return {Text::tr("Renewed until %1").arg(dayText(*latestPeriodEnd(now)))};
    return {};
}

News newsOf(const Subscription& now, const QString& verb, const Subscription* was, const Catalog& catalog)
{
    if (verb == u"created") {
        const QString pattern =
            now.status == u"trialing" ? Text::tr("Began a trial of %1") : Text::tr("Subscribed to %1");
        return {pattern.arg(plansText(now, catalog)), Tone::Info};
    }
    if (verb == u"deleted")
        return {Text::tr("Subscription ended"), Tone::Bad};
    if (verb == u"trial_will_end")
        return {Text::tr("The trial ends soon")};
    return was ? changeOf(now, *was, catalog) : News();
}

News newsOf(const Invoice& invoice, const QString& verb)
{
    const QString due = moneyText(invoice.money(invoice.amountDue));
    const QString which = Text::tr("Invoice %1").arg(invoice.number.isEmpty() ? invoice.id : invoice.number);
    if (verb == u"paid" || verb == u"payment_succeeded")
        return {Text::tr("Paid %1").arg(moneyText(invoice.money(invoice.amountPaid))), Tone::Good, which};
    if (verb == u"payment_failed")
        return {Text::tr("Payment of %1 failed").arg(due), Tone::Bad,
                Text::tr("%1, attempt %2").arg(which, QString::number(invoice.attempts))};
    if (verb == u"payment_action_required")
        return {Text::tr("Payment of %1 needs the customer's approval").arg(due), Tone::Warning, which};
    if (verb == u"created")
        return {Text::tr("Draft invoice created"), Tone::Neutral, which};
    if (verb == u"finalized")
        return {Text::tr("Billed %1").arg(due), Tone::Neutral, which};
    if (verb == u"voided")
        return {Text::tr("Invoice of %1 voided").arg(due), Tone::Warning, which};
    if (verb == u"marked_uncollectible")
        return {Text::tr("Invoice of %1 written off").arg(due), Tone::Bad, which};
    return {};
}

News newsOfCharge(const Payment& charge, const QString& verb, const Payment* was)
{
    const QString amount = moneyText(charge.amount);
    // The charge has only the total of its refunds.
    const qint64 refunded =
        checkedDifference(charge.amountRefunded, was ? was->amountRefunded : 0).value_or(0);
    if (verb == u"refunded" && refunded > 0)
        return {Text::tr("Refunded %1").arg(moneyText({refunded, charge.amount.currency})), Tone::Warning};
    if (verb == u"succeeded")
        return {Text::tr("Charged %1").arg(amount), Tone::Good, cardText(charge.card)};
    if (verb == u"failed")
        return {Text::tr("Charge of %1 failed").arg(amount), Tone::Bad, declineText(charge.reason)};
    return {};
}

News newsOfDispute(const Payment& dispute, const QString& verb)
{
    const QString amount = moneyText(dispute.amount);
    if (verb == u"created")
        return {Text::tr("The bank disputed %1").arg(amount), Tone::Bad, disputeReasonText(dispute.reason)};
    if (verb == u"closed")
        return dispute.status == u"lost"
                   ? News{Text::tr("The dispute of %1 was lost").arg(amount), Tone::Bad}
                   : News{Text::tr("The dispute of %1 ended in your favour").arg(amount), Tone::Good};
    return {Text::tr("Dispute updated"), Tone::Neutral, statusText(dispute.status)};
}

News newsOf(const Payment& payment, const QString& verb, const Payment* was)
{
    const QString amount = moneyText(payment.amount);
    if (payment.kind == Kind::Charge)
        return newsOfCharge(payment, verb, was);
    if (payment.kind == Kind::Dispute)
        return newsOfDispute(payment, verb);
    if (payment.kind == Kind::Refund && payment.status == u"failed")
        return {Text::tr("The refund of %1 failed").arg(amount), Tone::Bad};
    if (payment.kind == Kind::Refund && verb == u"created")
        return {Text::tr("Refunded %1").arg(amount), Tone::Warning};
    if (payment.kind == Kind::CreditNote && verb == u"created")
        return {Text::tr("Credit note of %1 issued").arg(amount), Tone::Info};
    return {};
}

News newsOf(const Discount& discount, const QString& verb)
{
    return {verb == u"deleted" ? Text::tr("Discount ended") : Text::tr("Discount applied"), Tone::Info,
            discount.coupon ? discountText(discount, {}, {}) : discount.id};
}

} // namespace

News newsOf(const Object& object, const QString& verb, const std::optional<Object>& before,
            const Catalog& catalog)
{
    if (const auto* subscription = std::get_if<Subscription>(&object))
        return newsOf(*subscription, verb, before ? std::get_if<Subscription>(&*before) : nullptr, catalog);
    if (const auto* invoice = std::get_if<Invoice>(&object))
        return newsOf(*invoice, verb);
    if (const auto* payment = std::get_if<Payment>(&object))
        return newsOf(*payment, verb, before ? std::get_if<Payment>(&*before) : nullptr);
    if (const auto* discount = std::get_if<Discount>(&object))
        return newsOf(*discount, verb);
    if (const auto* method = std::get_if<PaymentMethod>(&object); method && verb == u"attached")
        return {Text::tr("%1 added").arg(cardText(method->card))};
    if (const auto* checkout = std::get_if<Checkout>(&object); checkout && checkout->status == u"complete")
        return checkout->isPaid() ? News{Text::tr("Checkout paid"), Tone::Good}
                                  : News{Text::tr("Checkout complete, but not paid"), Tone::Warning};
    return {};
}

News plainNews(const Record& record, const QString& verb)
{
    if (verb == u"created")
        return {Text::tr("%1 created").arg(kindText(record.kind))};
    if (verb == u"deleted")
        return {Text::tr("%1 deleted").arg(kindText(record.kind)), Tone::Bad};
    return {Text::tr("%1 updated").arg(kindText(record.kind))};
}

} // namespace billhook
