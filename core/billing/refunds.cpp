#include "billing/refunds.h"

namespace billhook {
namespace {

void addIfItFits(qint64& sum, qint64 amount)
{
    sum = checkedSum(sum, amount).value_or(sum);
}

bool hasFailed(const Payment& refund)
{
    return refund.status == u"failed" || refund.status == u"canceled";
}

/// What a charge's total shows beyond `refunds`, which are those of its payment.
qint64 untoldPartOf(const Payment& charge, const QList<const Payment*>& refunds)
{
    qint64 told = 0;
    for (const Payment* refund : refunds) {
        // No event of the charge follows a refund's failure, so an earlier total still includes that refund.
        const bool isInTotal =
            !hasFailed(*refund) || !refund->stamp.at || charge.stamp.at <= refund->stamp.at;
        addIfItFits(told, isInTotal ? refund->amount.minor : 0);
    }
    return charge.amountRefunded > told ? checkedDifference(charge.amountRefunded, told).value_or(0) : 0;
}

} // namespace

QHash<QString, qint64> refundedParts(const QList<Payment>& payments)
{
    QHash<QString, qint64> parts;
    QHash<QString, QList<const Payment*>> refundsByPayment;
    for (const Payment& refund : payments) {
        if (refund.kind != Kind::Refund)
            continue;
        refundsByPayment[refund.paymentId] << &refund;
        if (!hasFailed(refund))
            parts[refund.id] = refund.amount.minor;
    }
    for (const Payment& charge : payments) {
        if (charge.kind != Kind::Charge)
            continue;
        QList<const Payment*> refunds = refundsByPayment.value(charge.paymentId);
        std::ranges::sort(refunds, {},
                          [](const Payment* refund) { return std::tie(refund->at, refund->id); });
        qint64 untold = untoldPartOf(charge, refunds);
        // An uncaptured amount is released before anything else can be refunded.
        if (charge.uncaptured > 0 && !refunds.isEmpty() && refunds.first()->amount.minor == charge.uncaptured)
            parts.remove(refunds.first()->id);
        else if (untold >= charge.uncaptured)
            untold -= charge.uncaptured;
        if (untold > 0)
            parts[charge.id] = untold;
    }
    return parts;
}

qint64 refundedIn(const QList<Payment>& payments)
{
    const QHash<QString, qint64> parts = refundedParts(payments);
    qint64 sum = 0;
    for (const Payment& payment : payments)
        addIfItFits(sum, parts.value(payment.id));
    return sum;
}

} // namespace billhook
