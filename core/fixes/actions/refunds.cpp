#include "fixes/actions/refunds.h"

#include "billing/refunds.h"
#include "billing/words/words.h"
#include "fixes/batches/chosen_payments.h"
#include "fixes/earlier.h"
#include "stripe/payment_changes.h"
#include "stripe/readers.h"
#include "stripe/reads.h"
#include "stripe/repayments.h"

namespace billhook {
namespace {

/// Only what was captured can be refunded. The pinned API version does not count the rest as refunded.
Payment chargeIn(const QJsonObject& json)
{
    auto charge = std::get<Payment>(stripe::readObject(Kind::Charge, Fields(json)));
    charge.amount.minor = json[u"amount_captured"].toInteger(charge.amount.minor);
    charge.uncaptured = 0;
    charge.invoiceId.clear();
    return charge;
}

qint64 leftToRefund(const QList<Payment>& charges)
{
    qint64 left = 0;
    for (const Payment& charge : charges) {
        if (charge.status == u"succeeded")
            left += std::max<qint64>(charge.amount.minor - refundedIn({charge}), 0);
    }
    return left;
}

/// What was refunded of a charge for this invoice: by this fix, or by one of the invoice's credit notes.
qint64 refundedForInvoice(Draft& draft, const QString& chargeId, const QString& invoiceId)
{
    QStringList byCreditNotes;
    for (const QJsonObject& note : draft.readIfAllowed(stripe::creditNotesOf(invoiceId), {})) {
        for (const QJsonValue part : note[u"refunds"].toArray())
            byCreditNotes << part[u"refund"].toString();
    }
    qint64 sum = 0;
    for (const QJsonObject& refund : draft.context.stripe().readAll(stripe::refundsOf(chargeId))) {
        const bool isOwn =
            stripe::invoiceOfRefund(refund) == invoiceId || byCreditNotes.contains(refund[u"id"].toString());
        sum += isOwn && !stripe::isFailedRefund(refund) ? refund[u"amount"].toInteger() : 0;
    }
    return sum;
}

/// One payment can settle several invoices, and only this one's share is its to refund.
Payment shareOfCharge(Draft& draft, Payment charge, qint64 share)
{
    if (share >= charge.amount.minor)
        return charge;
    const qint64 leftOfAll = charge.amount.minor - charge.amountRefunded;
    charge.amount.minor = share;
    charge.amountRefunded =
        std::max(refundedForInvoice(draft, charge.id, charge.invoiceId), share - leftOfAll);
    return charge;
}

QString chargebackText()
{
    return Text::tr("The bank has taken this payment back in a dispute, so it cannot be refunded.");
}

/// The mirror may not have heard of it yet.
void requireNoChargeback(Draft& draft, const Payment& charge)
{
    const auto stands = [](const QJsonObject& dispute) {
        return isChargeback(dispute[u"status"].toString());
    };
    if (charge.wasDisputed
        && std::ranges::any_of(draft.readIfAllowed(stripe::disputesOf(charge.id), {}), stands))
        throw Error(chargebackText());
}

Choices refundCauses()
{
    return {Choice{"requested_by_customer", Text::tr("The customer asked for it")},
            Choice{"duplicate", Text::tr("Charged twice")}, Choice{"fraudulent", Text::tr("Fraud")}};
}

void requireRefunded(const QJsonObject& refund)
{
    if (stripe::isFailedRefund(refund))
        throw FellShort(Result::Failed,
                        Text::tr("Stripe could not make the refund: %1.")
                            .arg(refund[u"failure_reason"].toString(refund[u"status"].toString())));
}

QString obstacleToRefund(const Subject& subject)
{
    const auto* invoice = subject.as<Invoice>();
    const auto* charge = subject.as<Payment>();
    if (subject.isChargedBack)
        return chargebackText();
    if (invoice)
        return invoice->amountPaid > 0 ? QString() : Text::tr("Nothing has been paid on the invoice.");
    if (charge && charge->kind == Kind::Charge && charge->status == u"failed")
        return Text::tr("The payment failed, so there is nothing to refund.");
    return !subject.object || (charge && charge->kind == Kind::Charge)
               ? QString()
               : Text::tr("It takes a paid invoice or a charge.");
}

void proposeRefunding(Draft& draft)
{
    const QString id = draft.request.id;
    const QString cause = draft.choice("cause", refundCauses()).value_or("requested_by_customer");
    const bool isCharge = draft.subject.as<Payment>() || stripe::kindByPrefix(id) == Kind::Charge;
    const QJsonObject json = draft.reread({id, isCharge ? Kind::Charge : Kind::Invoice});
    draft.learnSubject();
    const QList<Payment> charges = isCharge ? QList{chargeIn(json)} : chargesOfInvoice(draft, id);
    if (charges.isEmpty())
        throw Error(Text::tr("Nothing was paid on it through Stripe."));
    const Money money{draft.count("amount", largestAmount).value_or(leftToRefund(charges)),
                      charges.first().amount.currency};
    const QString paid = isCharge ? id : invoiceName(*draft.subject.as<Invoice>());
    draft.effect.headline =
        Text::tr("Refund %1 of %2")
            .arg(moneyText(money.minor > 0 ? money : Money{refundedIn(charges), money.currency}), paid);
    if (!mayRepay(
            draft,
            {Repayment::Way::Refund, idsOf(charges), money.minor > 0 ? std::optional(money) : std::nullopt},
            charges.first().invoiceId))
        return;
    if (proposeRefund(draft, charges, money.minor, cause) == 0)
        throw Error(Text::tr("Nothing is left to refund."));
    draft.effect.notes << Text::tr("A subscription goes on, with its access. A refund cannot be undone.");
}

} // namespace

QString invoiceName(const Invoice& invoice)
{
    return Text::tr("invoice %1").arg(invoice.number.isEmpty() ? invoice.id : invoice.number);
}

QList<Payment> chargesOfInvoice(Draft& draft, const QString& invoiceId)
{
    QList<Payment> charges;
    for (const QJsonObject& payment : draft.context.stripe().readAll(stripe::paymentsOf(invoiceId))) {
        const std::optional<stripe::Request> request = stripe::chargesBehind(payment);
        for (const QJsonObject& json :
             request ? draft.context.stripe().readAll(*request) : QList<QJsonObject>()) {
            Payment charge = chargeIn(json);
            charge.invoiceId = invoiceId;
            if (charge.status == u"succeeded") {
                draft.dependOn(json);
                charges << shareOfCharge(draft, charge,
                                         payment[u"amount_paid"].toInteger(charge.amount.minor));
            }
        }
    }
    return charges;
}

qint64 proposeRefund(Draft& draft, const QList<Payment>& charges, std::optional<qint64> amount,
                     const QString& cause)
{
    const qint64 left = leftToRefund(charges);
    if (left == 0)
        return 0;
    const QString currency = charges.first().amount.currency;
    const qint64 total = amount.value_or(left);
    if (total > left)
        throw Error(Text::tr("Only %1 is left to refund.").arg(moneyText({left, currency})));

    const qint64 refunded = refundedIn(charges);
    draft.show(Text::tr("Refunded"), moneyText({refunded, currency}),
               moneyText({refunded + total, currency}));
    draft.effect.amounts << Amount{Amount::Way::Refunded, Money{total, currency}};
    qint64 owed = total;
    for (const Payment& charge : charges) {
        if (const qint64 part = std::min(owed, leftToRefund({charge})); part > 0) {
            requireNoChargeback(draft, charge);
            const stripe::RefundTerms terms{charge.id, part, cause, charge.invoiceId};
            draft.sendWithReason(std::bind_front(stripe::createRefund, terms), {stripe::refundsOf(charge.id)},
                                 requireRefunded);
            draft.affected << store::ObjectKey{charge.id, Kind::Charge};
            owed -= part;
        }
    }
    if (cause == u"fraudulent")
        draft.effect.notes << Text::tr("Stripe then blocks this card and this email from paying you again.");
    return total;
}

QList<Fix> refundFixes()
{
    using enum FixOption::Type;
    return {Fix{"refund",
                Text::tr("Refund", "to pay back"),
                Text::tr("gave a refund"),
                Target::Anything,
                {paymentsOption(), FixOption{"amount", Text::tr("Amount, if not all"), Sum},
                 FixOption{"cause", Text::tr("Cause"), OneOf, FixOption::Optional,
                           [](store::Database&, const Subject&) { return refundCauses(); }}},
                obstacleToRefund,
                proposeRefunding,
                true}};
}

} // namespace billhook
