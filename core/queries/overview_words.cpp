#include "queries/overview_words.h"

#include "base/text.h"
#include "billing/pricing.h"
#include "billing/words/payment_words.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

constexpr qsizetype mostUnpaidInvoicesNamed = 3;

Attention attentionToDispute(const store::DisputeRow& dispute)
{
    QStringList sentences;
    if (dispute.chargedAt)
        sentences << Text::tr("On the payment of %1.").arg(dayText(*dispute.chargedAt));
    if (!dispute.reason.isEmpty())
        sentences << Text::tr("The bank's reason: %1.").arg(inSentence(disputeReasonText(dispute.reason)));
    if (!awaitsResponse(dispute.status))
        sentences << Text::tr("The bank is reviewing the evidence.");
    else if (dispute.respondBy)
        sentences << Text::tr("Respond by %1.").arg(dayText(*dispute.respondBy));
    const QString headline =
        isInquiry(dispute.status) ? Text::tr("Bank inquiry about %1") : Text::tr("Chargeback of %1");
    return {Attention::About::Dispute, Tone::Bad, headline.arg(moneyText(dispute.amount)),
            sentences.join(' '), dispute.id};
}

/// Stripe sends no event that ties a try to its invoice until one succeeds, so the amount stands in for that.
const store::PaymentRow* lastTryAt(const Invoice& invoice, const CustomerOverview& overview)
{
    const auto found = std::ranges::find_if(overview.payments, [&](const store::PaymentRow& payment) {
        const bool isUnsettled =
            payment.status == PaymentStatus::Failed || payment.status == PaymentStatus::Pending;
        return payment.invoiceId == invoice.id
               || (payment.invoiceId.isEmpty() && isUnsettled
                   && payment.amount == invoice.money(invoice.amountRemaining)
                   && payment.created >= invoice.finalizedAt);
    });
    return found == overview.payments.end() ? nullptr : &*found;
}

/// Empty for an invoice that is not due yet, or whose payment is clearing.
std::optional<Attention> attentionToInvoice(const Invoice& invoice, const ObjectDetails& details)
{
    const bool isOverdue = invoice.dueDate && *invoice.dueDate < details.now;
    if (invoice.status != u"open" || (invoice.attempts == 0 && !isOverdue)
        || isBeingPaid(invoice, details.overview))
        return std::nullopt;

    QStringList sentences;
    if (const store::PaymentRow* lastTry = lastTryAt(invoice, details.overview);
        lastTry && lastTry->status == PaymentStatus::Failed)
        sentences << Text::tr("%1 was declined: %2.")
                         .arg(cardText(lastTry->card), inSentence(declineText(lastTry->declineCode)));
    if (isOverdue)
        sentences << Text::tr("It was due on %1.").arg(dayText(*invoice.dueDate));
    if (invoice.nextAttempt)
        sentences << Text::tr("Stripe tries again on %1.").arg(dayText(*invoice.nextAttempt));
    return Attention{Attention::About::UnpaidInvoice, Tone::Warning,
                     Text::tr("%1 is unpaid on invoice %2")
                         .arg(moneyText(invoice.money(invoice.amountRemaining)),
                              invoice.number.isEmpty() ? invoice.id : invoice.number),
                     sentences.join(' '), invoice.id};
}

QString scheduledItemText(const SubscriptionItem& item, const Catalog& catalog)
{
    const App* app = findApp(catalog.apps, catalog.appIdOf(item.price));
    const Plan* plan = app ? app->planWithPrice(item.price.id) : nullptr;
    const QString rate = rateText(item.price);
    QStringList parts{plan ? plan->name : catalog.productNameOf(item.price),
                      item.quantity > 1 && !rate.isEmpty() ? Text::tr("%1 each").arg(rate) : rate};
    parts.removeAll(QString());
    const QString text = parts.isEmpty() ? item.price.id : parts.join(", ");
    return item.quantity > 1 ? QString("%1 × %2").arg(QString::number(*item.quantity), text) : text;
}

/// The sum in each currency that has one.
QString sumsText(const QList<NetPaid>& netPaid, qint64 NetPaid::*part)
{
    QStringList texts;
    for (const NetPaid& sums : netPaid) {
        if (sums.*part > 0 && !sums.overflows)
            texts << moneyText({sums.*part, sums.currency});
    }
    return texts.join(" + ");
}

} // namespace

QList<Attention> attentionFor(const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    QList<Attention> all;
    for (const store::DisputeRow& dispute : overview.disputes) {
        if (isOpenDispute(dispute.status))
            all << attentionToDispute(dispute);
    }
    const qsizetype most = all.size() + mostUnpaidInvoicesNamed;
    for (const Invoice& invoice : details.invoices) {
        if (const auto unpaid = all.size() < most ? attentionToInvoice(invoice, details) : std::nullopt)
            all << *unpaid;
    }
    const QDate lastDay = overview.card.value_or(Card()).lastDay();
    if (overview.nextInvoice && lastDay.isValid() && lastDay < toUtc(overview.nextInvoice->at).date()
        && expiryOf(*overview.card, details.now) != CardExpiry::Later)
        all << Attention{Attention::About::Card, Tone::Warning,
                         Text::tr("%1 will have expired by the next invoice").arg(cardText(*overview.card)),
                         Text::tr("A portal link lets the customer give a new card.")};
    return all;
}

bool isBeingPaid(const Invoice& invoice, const CustomerOverview& overview)
{
    const store::PaymentRow* lastTry = lastTryAt(invoice, overview);
    return lastTry && lastTry->status == PaymentStatus::Pending;
}

bool isOnTrial(const RunningPlan& plan, const ObjectDetails& details)
{
    return plan.held.state == State::Trialing
           && std::ranges::none_of(details.invoices, [&](const Invoice& invoice) {
                  return invoice.subscriptionId() == plan.held.subscription.id && invoice.amountPaid > 0;
              });
}

QString scheduledText(const ScheduledChange& change, const Catalog& catalog)
{
    QStringList items;
    for (const SubscriptionItem& item : change.items)
        items << scheduledItemText(item, catalog);
    const QString day = change.at ? dayText(*change.at) : QString();
    const std::array texts{Text::tr("Changes to %1, on %2").arg(items.join("; "), day),
                           Text::tr("Ends on %1").arg(day), Text::tr("A pause"),
                           Text::tr("Paused until %1").arg(day)};
    return texts.at(static_cast<size_t>(change.what));
}

QString discountText(const Discount& discount, const RunningPlan& plan, const CustomerOverview& overview)
{
    return discountText(discount, overview.promotionCodes.value(discount.promotionCodeId),
                        currencyOf(plan.held.subscription));
}

QString nextInvoiceText(const NextInvoice& next)
{
    return (next.isEstimate ? Text::tr("About %1 on %2") : Text::tr("%1 on %2", "an amount, and its day"))
        .arg(moneyText(next.amountDue), dayText(next.at));
}

QString breakdownOf(const NextInvoice& next)
{
    const auto text = [&](qint64 minor) { return moneyText({minor, next.amountDue.currency}); };
    QStringList parts{text(next.subtotal)};
    if (next.discount > 0)
        parts << Text::tr("less %1 of discount").arg(text(next.discount));
    if (next.tax > 0)
        parts << Text::tr("plus %1 of tax").arg(text(next.tax));
    if (next.credit > 0)
        parts << Text::tr("less %1 of credit").arg(text(next.credit));
    if (next.credit < 0)
        parts << Text::tr("plus %1 owed from before").arg(text(-next.credit));
    if (next.hasUsage)
        parts << Text::tr("plus usage until then");
    return parts.size() > 1 ? parts.join(", ") : QString();
}

QString netPaidText(const QList<NetPaid>& netPaid)
{
    QStringList texts;
    for (const NetPaid& sums : netPaid)
        texts << (sums.overflows ? Text::tr("too much %1 to add up").arg(sums.currency.toUpper())
                                 : moneyText(sums.net()));
    return texts.join(" + ");
}

QString deductionsText(const QList<NetPaid>& netPaid)
{
    const QString refunded = sumsText(netPaid, &NetPaid::refunded);
    const QString disputed = sumsText(netPaid, &NetPaid::disputed);
    if (disputed.isEmpty())
        return refunded.isEmpty() ? QString() : Text::tr("After %1 refunded").arg(refunded);
    return refunded.isEmpty() ? Text::tr("After %1 disputed").arg(disputed)
                              : Text::tr("After %1 refunded and %2 disputed").arg(refunded, disputed);
}

QString noteOn(const store::PaymentRow& payment)
{
    if (payment.status == PaymentStatus::Failed)
        return declineText(payment.declineCode);
    if (payment.respondBy)
        return Text::tr("Respond by %1").arg(dayText(*payment.respondBy));
    if (payment.refunded == 0)
        return {};
    const QString refunded = moneyText({payment.refunded, payment.amount.currency});
    return payment.refundedAt ? Text::tr("%1 refunded on %2").arg(refunded, dayText(*payment.refundedAt))
                              : Text::tr("%1 refunded").arg(refunded);
}

} // namespace billhook
