#include "billing/support/payment_status.h"

#include "billing/refunds.h"

namespace billhook {
namespace {

bool isSucceededCharge(const Payment& payment)
{
    return payment.kind == Kind::Charge && payment.status == u"succeeded";
}

bool isStandingDispute(const Payment& payment)
{
    return payment.kind == Kind::Dispute && (isOpenDispute(payment.status) || payment.status == u"lost");
}

std::optional<PaymentStatus> statusByRefunds(qint64 refunded, qint64 paid)
{
    if (refunded <= 0)
        return std::nullopt;
    return refunded >= paid ? PaymentStatus::Refunded : PaymentStatus::PartlyRefunded;
}

class NetPaidSums {
public:
    void add(qint64 NetPaid::*part, const Money& money)
    {
        if (money.minor <= 0)
            return;
        NetPaid& sums = m_sums[money.currency];
        const std::optional<qint64> sum = checkedSum(sums.*part, money.minor);
        sums.currency = money.currency;
        sums.*part = sum.value_or(0);
        sums.overflows |= !sum || !checkedSum(sums.refunded, sums.disputed);
    }

    QList<NetPaid> all() const { return m_sums.values(); }

private:
    QMap<QString, NetPaid> m_sums;
};

/// Adds what the invoices were paid beyond the charges among `payments`.
void addInvoices(NetPaidSums& sums, const QList<Invoice>& invoices, const PaymentsByInvoice& byInvoice,
                 const QMap<QString, Payment>& payments)
{
    QSet<QString> linked;
    for (const QList<Payment>& some : byInvoice) {
        for (const Payment& payment : some)
            linked << payment.id;
    }
    QMultiHash<QString, qint64> unlinked; // amounts by currency
    for (const Payment& payment : payments) {
        if (isSucceededCharge(payment) && !linked.contains(payment.id))
            unlinked.insert(payment.amount.currency, payment.amount.minor);
    }
    for (const Invoice& invoice : invoices) {
        qint64 rest = invoice.amountPaid;
        for (const Payment& payment : byInvoice.value(invoice.id)) {
            if (isSucceededCharge(payment) && rest > 0 && payment.amount.minor > 0)
                rest -= payment.amount.minor;
        }
        if (const auto same = unlinked.find(invoice.currency, rest); same != unlinked.end())
            unlinked.erase(same);
        else
            sums.add(&NetPaid::paid, invoice.money(rest));
    }
}

} // namespace

bool isInquiry(const QString& disputeStatus)
{
    return disputeStatus.startsWith(u"warning_");
}

bool awaitsResponse(const QString& disputeStatus)
{
    return disputeStatus.endsWith(u"needs_response");
}

bool isOpenDispute(const QString& disputeStatus)
{
    return awaitsResponse(disputeStatus) || disputeStatus.endsWith(u"under_review");
}

ChargeOutcome outcomeOf(const Payment& charge, const QList<Payment>& related)
{
    // A payment's refunds and disputes are those of the one try that succeeded.
    if (charge.status == u"failed")
        return {PaymentStatus::Failed};

    ChargeOutcome outcome{.refunded = refundedIn(related)};
    const QHash<QString, qint64> refunds = refundedParts(related);
    for (const Payment& refund : related) {
        if (refund.kind == Kind::Refund && refunds.size() == 1 && refunds.contains(refund.id))
            outcome.refundedAt = refund.at;
    }
    // The charge's own mark stays on after a dispute is won.
    const bool hasDispute = std::ranges::count(related, Kind::Dispute, &Payment::kind) > 0;
    if (hasDispute ? std::ranges::any_of(related, isStandingDispute) : charge.wasDisputed)
        outcome.status = PaymentStatus::Disputed;
    else
        outcome.status =
            statusByRefunds(outcome.refunded, charge.amount.minor - charge.uncaptured)
                .value_or(charge.status == u"pending" ? PaymentStatus::Pending : PaymentStatus::Succeeded);
    return outcome;
}

std::optional<PaymentStatus> reversalOf(const Invoice& invoice, const QList<Payment>& payments)
{
    if (!invoice.isPaid())
        return std::nullopt;
    if (std::ranges::any_of(payments, isStandingDispute))
        return PaymentStatus::Disputed;
    // A charge that also paid other invoices has refunded this one only when all of it is back.
    qint64 paid = invoice.amountPaid;
    for (const Payment& charge : payments) {
        if (isSucceededCharge(charge))
            paid = std::max(paid, charge.amount.minor - charge.uncaptured);
    }
    return statusByRefunds(refundedIn(payments), paid);
}

QList<NetPaid> netPaidOf(const QList<Invoice>& invoices, const PaymentsByInvoice& byInvoice,
                         const QList<Payment>& all)
{
    QMap<QString, Payment> payments;
    for (const QList<Payment>& some : byInvoice.values() + QList<QList<Payment>>{all}) {
        for (const Payment& payment : some)
            payments[payment.id] = payment;
    }
    QSet<QString> charged;
    for (const Payment& payment : std::as_const(payments)) {
        if (isSucceededCharge(payment))
            charged << payment.paymentId;
    }

    NetPaidSums sums;
    addInvoices(sums, invoices, byInvoice, payments);
    const QHash<QString, qint64> refunds = refundedParts(payments.values());
    for (const Payment& payment : std::as_const(payments)) {
        const QString& currency = payment.amount.currency;
        if (isSucceededCharge(payment)
            || (payment.kind == Kind::Checkout && !charged.contains(payment.paymentId)))
            sums.add(&NetPaid::paid, {payment.amount.minor - payment.uncaptured, currency});
        if (isStandingDispute(payment) && !isInquiry(payment.status))
            sums.add(&NetPaid::disputed, payment.amount);
        sums.add(&NetPaid::refunded, {refunds.value(payment.id), currency});
    }
    return sums.all();
}

} // namespace billhook
