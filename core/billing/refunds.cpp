#include "billing/refunds.h"

namespace billhook {
namespace {

void addIfItFits(qint64& sum, qint64 amount)
{
    sum = checkedSum(sum, amount).value_or(sum);
}

} // namespace

QHash<QString, qint64> refundedParts(const QList<Payment>& payments)
{
    QHash<QString, qint64> parts;
    QHash<QString, qint64> inRefunds; // by payment intent
    for (const Payment& refund : payments) {
        if (refund.kind == Kind::Refund && refund.status != u"failed" && refund.status != u"canceled") {
            parts[refund.id] = refund.amount.minor;
            addIfItFits(inRefunds[refund.paymentId], refund.amount.minor);
        }
    }
    for (const Payment& charge : payments) {
        const qint64 told = inRefunds.value(charge.paymentId);
        if (charge.kind == Kind::Charge && charge.amountRefunded > std::max<qint64>(told, 0))
            parts[charge.id] = checkedDifference(charge.amountRefunded, told).value_or(charge.amountRefunded);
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
