#include "fixes/batches/chosen_payments.h"

#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "fixes/batches/batch.h"
#include "store/money/charges.h"

namespace billhook {
namespace {

constexpr auto paymentsKey = "payments";
constexpr qsizetype mostPaymentsOffered = 100;

QString refundableText(const store::PaymentRow& payment)
{
    const Money left{payment.amount.minor - payment.refunded, payment.amount.currency};
    QStringList parts{payment.created ? dayText(*payment.created) : QString(), moneyText(payment.amount),
                      cardText(payment.card), Text::tr("%1 left").arg(moneyText(left)),
                      payment.invoiceNumber};
    parts.removeAll(QString());
    return parts.join(" · ");
}

Choices refundableChoices(store::Database& db, const Subject& subject)
{
    Choices choices;
    for (const store::PaymentRow& payment :
         refundablePayments(db, subject.customer.id).mid(0, mostPaymentsOffered))
        choices << Choice{payment.id, refundableText(payment)};
    return choices;
}

QStringList paymentsChosenIn(const FixRequest& request)
{
    QStringList ids = request.options.value(paymentsKey).remove(' ').split(',', Qt::SkipEmptyParts);
    ids.removeDuplicates();
    return ids;
}

} // namespace

FixOption paymentsOption()
{
    return {paymentsKey,
            Text::tr("Payments"),
            FixOption::Type::SeveralOf,
            FixOption::RequiredIfItApplies,
            refundableChoices,
            [](const Subject& subject) { return subject.id == subject.customer.id; }};
}

bool isRefundable(const store::PaymentRow& payment)
{
    return payment.status == PaymentStatus::Succeeded || payment.status == PaymentStatus::PartlyRefunded;
}

QList<store::PaymentRow> refundablePayments(store::Database& db, const QString& customerId)
{
    QList<store::PaymentRow> payments;
    for (const store::AnyRow& row :
         store::rowsOf(db, store::Table::Payments, idsOf(store::paymentsOfCustomer(db, customerId)))) {
        if (const auto& payment = std::get<store::PaymentRow>(row); isRefundable(payment))
            payments.prepend(payment);
    }
    std::ranges::stable_sort(payments, std::greater(), &store::PaymentRow::created);
    return payments;
}

QList<FixRequest> withOneRefundEach(const QList<FixRequest>& requests)
{
    QList<FixRequest> singles;
    for (FixRequest request : requests) {
        const QStringList ids = paymentsChosenIn(request);
        if (ids.isEmpty() && request.options.contains(paymentsKey))
            throw Error(Text::tr("%1: this is needed.").arg(paymentsOption().label));
        request.options.remove(paymentsKey);
        singles << (ids.isEmpty() ? QList{request} : forEach(ids, request));
    }
    return singles;
}

void requireOwnPayments(const FixRequest& request, const QList<Preview>& previews)
{
    const QStringList ids = paymentsChosenIn(request);
    for (const Preview& preview : previews) {
        if (ids.contains(preview.request.id) && preview.problem.isEmpty()
            && preview.customerId != request.id.trimmed())
            throw Error(
                Text::tr("%1 is not a payment of the customer %2.").arg(preview.request.id, request.id));
    }
}

} // namespace billhook
