#include "billing/revenue/review.h"

#include "base/error.h"
#include "base/fraction.h"
#include "billing/clearing.h"
#include "billing/refunds.h"

#include <QCryptographicHash>
#include <QSet>

namespace billhook {
namespace {

// Stripe finalizes a draft within an hour, and bills a period as it begins.
constexpr std::chrono::days reviewPatience(1);

bool stands(const Invoice& invoice)
{
    return !invoice.deleted && invoice.status != u"void";
}

/// A line that charges for a stretch of time in full.
bool isPeriodLine(const InvoiceLine& line)
{
    return !line.proration && line.amount > 0 && line.period.start && line.period.start < line.period.end;
}

bool linesDiffer(const Invoice& invoice)
{
    Fraction sum;
    for (const InvoiceLine& line : invoice.lines)
        sum = sum + line.amount;
    const auto differs = [](const Fraction& gap) { return gap.rounded() != 0; };
    // A subtotal is after the discounts that belong to single items.
    return !invoice.partial && !invoice.lines.isEmpty()
           && (differs(sum - invoice.discount + invoice.addedTax + invoice.otherAmounts - invoice.total)
               || (invoice.discount == 0 && differs(sum - invoice.subtotal)));
}

bool isDisputed(const QList<Payment>& payments)
{
    return std::ranges::any_of(payments, [](const Payment& payment) {
        return payment.kind == Kind::Dispute && payment.status != u"won"
               && payment.status != u"warning_closed";
    });
}

/// Any refund, credit note or dispute shows that someone has dealt with the payment.
bool wasMadeGood(const QList<Payment>& payments)
{
    return refundedIn(payments) > 0 || isDisputed(payments)
           || std::ranges::any_of(payments, [](const Payment& payment) {
                  return payment.kind == Kind::CreditNote && payment.status != u"void"
                         && payment.beforePayment < payment.amount.minor;
              });
}

class Reviewer {
public:
    explicit Reviewer(Instant now) : m_now(now) {}

    void examine(const Invoice& invoice, const SubscriptionState* held, const QList<Payment>& payments)
    {
        if (!stands(invoice))
            return;
        const auto note = [&](bool holds, InvoiceAnomaly anomaly) {
            if (holds)
                anomalies.found.emplace_back(invoice.id, anomaly);
        };
        const MaybeInstant ended = held ? held->subscription.endedAt : std::nullopt;
        const auto hasLine = [&](const auto& fits) {
            return std::ranges::any_of(
                invoice.lines, [&](const InvoiceLine& line) { return isPeriodLine(line) && fits(line); });
        };
        note(linesDiffer(invoice), InvoiceAnomaly::LinesDiffer);
        note(billsAgain(invoice), InvoiceAnomaly::BilledTwice);
        const bool isBilledAfterEnd =
            ended && invoice.created > ended
            && hasLine([&](const InvoiceLine& line) { return line.period.start >= ended; });
        note(isBilledAfterEnd, InvoiceAnomaly::BilledAfterEnd);
        note(invoice.status == u"open" && invoice.amountRemaining > 0
                 && isADayPast(invoice.dueDate ? invoice.dueDate : invoice.finalizedAt)
                 && !isClearing(invoice),
             InvoiceAnomaly::Overdue);
        // Paused collection keeps drafts on purpose.
        note(invoice.status == u"draft" && !(held && held->subscription.collectionPaused)
                 && isADayPast(invoice.created),
             InvoiceAnomaly::StuckDraft);
        note(isDisputed(payments), InvoiceAnomaly::Disputed);
        note(invoice.amountPaid > 0 && refundedIn(payments) >= invoice.amountPaid && held
                 && givesAccess(held->state)
                 && hasLine([&](const InvoiceLine& line) { return !hasCome(*line.period.end); }),
             InvoiceAnomaly::RefundedWithAccess);
        note(held && !isBilledAfterEnd && invoice.isPaid() && invoice.amountPaid > 0 && !wasMadeGood(payments)
                 && hasLine([&](const InvoiceLine& line) { return isWithoutAccess(line, invoice, *held); }),
             InvoiceAnomaly::PaidWithoutAccess);
    }

    void examine(const SubscriptionState& held, const QList<Invoice>& invoices)
    {
        const Subscription& subscription = held.subscription;
        if (subscription.status != u"active" || !givesAccess(held.state) || !held.planItem)
            return;
        const SubscriptionItem& plan = *held.planItem;
        const auto covers = [&](const Invoice& invoice) {
            const bool reachesTheEnd = std::ranges::any_of(invoice.lines, [&](const InvoiceLine& line) {
                return line.period.end > plan.period.start && line.period.start < plan.period.end;
            });
            // While collection is paused, Stripe voids each invoice by itself.
            return invoice.subscriptionId() == subscription.id
                   && (stands(invoice) || subscription.collectionPaused)
                   && (reachesTheEnd || (invoice.partial && invoice.created >= plan.period.start));
        };
        if (plan.price.unitAmount != 0 && !plan.price.metered && std::ranges::none_of(invoices, covers)
            && isADayPast(plan.period.start))
            anomalies.found.emplace_back(subscription.id, InvoiceAnomaly::NoInvoice);
    }

    InvoiceAnomalies anomalies;

private:
    bool hasCome(Instant at)
    {
        if (at > m_now)
            anomalies.nextChange = earliest(anomalies.nextChange, at);
        return at <= m_now;
    }

    bool isADayPast(MaybeInstant at) { return at && hasCome(*at + reviewPatience); }

    bool isClearing(const Invoice& invoice)
    {
        return anomalies.clearing.contains(invoice.id) && !hasCome(anomalies.clearing[invoice.id]);
    }

    /// A payment never revives a cancelled subscription. One that is cancelled after it was paid is ordinary.
    bool isWithoutAccess(const InvoiceLine& line, const Invoice& invoice, const SubscriptionState& held)
    {
        if (const MaybeInstant ended = held.subscription.endedAt)
            return invoice.paidAt > ended && line.period.end > ended;
        const bool isLockedOut = held.state == State::Lapsed || held.state == State::None;
        return isLockedOut && isADayPast(invoice.paidAt) && !hasCome(*line.period.end);
    }

    bool billsAgain(const Invoice& invoice)
    {
        bool isAgain = false;
        for (const InvoiceLine& line :
             invoice.subscriptionId().isEmpty() ? QList<InvoiceLine>() : invoice.lines) {
            if (!isPeriodLine(line))
                continue;
            const QString key = QStringList{invoice.subscriptionId(), line.priceId, toIso(*line.period.start),
                                            toIso(*line.period.end)}
                                    .join(' ');
            // One invoice has a line for each tier of a price.
            isAgain |= m_billedBy.value(key, invoice.id) != invoice.id;
            m_billedBy.insert(key, m_billedBy.value(key, invoice.id));
        }
        return isAgain;
    }

    Instant m_now;
    QHash<QString, QString> m_billedBy;
};

} // namespace

QString anomalyText(InvoiceAnomaly anomaly)
{
    const std::array words{Text::tr("Lines do not add up"),
                           Text::tr("Period billed twice"),
                           Text::tr("Billed after cancellation"),
                           Text::tr("Overdue"),
                           Text::tr("Stuck draft"),
                           Text::tr("Disputed"),
                           Text::tr("Refunded, but access goes on"),
                           Text::tr("No invoice for its period"),
                           Text::tr("Paid, but gives no access")};
    return words.at(static_cast<size_t>(anomaly));
}

InvoiceAnomalies anomaliesIn(const CustomerRecords& records, const QList<SubscriptionState>& subscriptions,
                             const PaymentsByInvoice& payments, const QList<Payment>& pendingCharges,
                             Instant now)
{
    Reviewer reviewer(now);
    QHash<QString, const SubscriptionState*> byId;
    for (const SubscriptionState& held : subscriptions)
        byId[held.subscription.id] = &held;
    QHash<QString, QList<Invoice>> bySubscription;
    for (const Invoice& invoice : records.invoices) {
        const SubscriptionState* held = byId.value(invoice.subscriptionId());
        const QList<Payment> own = payments.value(invoice.id);
        if (const MaybeInstant until = clearingUntil(invoice, held, records, own, pendingCharges))
            reviewer.anomalies.clearing[invoice.id] = *until;
        reviewer.examine(invoice, held, own);
        bySubscription[invoice.subscriptionId()] << invoice;
    }
    for (const SubscriptionState& held : subscriptions)
        reviewer.examine(held, bySubscription.value(held.subscription.id));
    return reviewer.anomalies;
}

QString digestOf(const Invoice& invoice, const QList<Payment>& payments)
{
    QStringList parts{invoice.status, invoice.currency};
    for (const qint64 number :
         {qint64(invoice.deleted), invoice.total, invoice.tax, invoice.amountDue, invoice.amountPaid,
          invoice.amountRemaining, toUnix(invoice.dueDate.value_or(Instant())), refundedIn(payments)})
        parts << QString::number(number);
    // Only the lines that every event carries, so that fetching the rest does not change the digest.
    for (const InvoiceLine& line : invoice.lines.mid(0, 10))
        parts << line.priceId + ' ' + QString::number(line.amount);
    for (const Payment& payment : payments) {
        if (payment.kind == Kind::CreditNote || payment.kind == Kind::Dispute)
            parts << payment.id + ' ' + payment.status;
    }
    return QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

QString Review::name() const
{
    if (!mark)
        return "none";
    return hasChanged ? "changed" : nameOf(*mark);
}

} // namespace billhook
