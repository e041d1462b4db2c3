#include "stripe/repayments.h"

#include "stripe/traces.h"

#include <QJsonArray>
#include <QSet>

namespace billhook::stripe {
namespace {

bool isAdjustment(const QJsonObject& object)
{
    return object[u"object"] == "customer_balance_transaction" && object[u"type"] == "adjustment";
}

std::optional<Repayment> repaymentIn(const QJsonObject& object)
{
    const auto read = [&](Repayment::Way way, QStringView parentKey, qint64 amount) {
        const Mark mark = markIn(object);
        return Repayment{.way = way,
                         .id = object[u"id"].toString(),
                         .objectId = object[parentKey].toString(),
                         .money = Money{amount, object[u"currency"].toString()},
                         .action = EarlierAction{.id = mark.actionId,
                                                 .at = fromUnix(object[u"created"].toInteger()),
                                                 .reasonDigest = mark.reasonDigest},
                         .isCreditNoteWithRefund = !object[u"refunds"].toArray().isEmpty()};
    };
    const QJsonValue type = object[u"object"];
    const qint64 amount = object[u"amount"].toInteger();
    if (type == "refund" && !isFailedRefund(object))
        return read(Repayment::Way::Refund, u"charge", amount);
    if (type == "credit_note" && object[u"status"] != "void")
        return read(Repayment::Way::CreditNote, u"invoice", amount);
    // A balance is what the customer owes, so a credit is negative.
    if (isAdjustment(object) && amount < 0)
        return read(Repayment::Way::BalanceCredit, u"customer", checkedDifference(0, amount).value_or(0));
    return std::nullopt;
}

} // namespace

Request chargesOfCustomer(const QString& customerId)
{
    return {"charges", {{"customer", customerId}, {"limit", 100}}};
}

Request creditNotesOfCustomer(const QString& customerId)
{
    return {"credit_notes", {{"customer", customerId}, {"limit", 100}}};
}

bool isFailedRefund(const QJsonObject& object)
{
    return object[u"object"] == "refund"
           && (object[u"status"] == "failed" || object[u"status"] == "canceled");
}

QList<Repayment> repaymentsIn(const QList<QJsonObject>& objects)
{
    QSet<QString> counted;
    for (const QJsonObject& object : objects) {
        for (const QJsonValue part : object[u"refunds"].toArray())
            counted << part[u"refund"].toString();
    }
    QList<Repayment> repayments;
    // A credit to the balance cannot be deleted. It is undone by a later debit, which Stripe lists first.
    QList<Money> debits;
    for (const QJsonObject& object : objects) {
        if (isAdjustment(object) && object[u"amount"].toInteger() > 0)
            debits << Money{object[u"amount"].toInteger(), object[u"currency"].toString()};
        const std::optional<Repayment> repayment = repaymentIn(object);
        if (repayment && repayment->way == Repayment::Way::BalanceCredit
            && debits.removeOne(repayment->money))
            continue;
        if (repayment && !counted.contains(repayment->id)) {
            counted << repayment->id;
            repayments << *repayment;
        }
    }
    std::ranges::stable_sort(repayments, std::greater(), [](const Repayment& one) { return one.action.at; });
    return repayments;
}

} // namespace billhook::stripe
