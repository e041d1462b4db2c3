#include "store/money/cards.h"

#include "billing/apps.h"
#include "store/mirror.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

/// A default card that has paid at all has paid one of the last few times.
constexpr qint64 paymentsLookedAt = 6;

QString cardPrintOf(const Database& db, const char* what, const QString& value)
{
    return value.isEmpty() ? QString() : db.sealer().fingerprint(what + value.toUtf8()).left(8).toHex();
}

/// Only for cards that the mirror lacks. One that it has, and that is not saved, has been detached.
QList<PaymentMethod> methodsOfLastPayments(Database& db, const QString& customerId)
{
    QList<PaymentMethod> methods;
    db.each(R"(SELECT details FROM charges WHERE customer_id = ? AND details IS NOT NULL
               ORDER BY status = 'failed', created + 0 DESC NULLS LAST LIMIT ?)",
            {customerId, paymentsLookedAt}, [&](Row& row) {
                const QJsonObject details = openJson(db, row.bytes());
                PaymentMethod& method = methods.emplaceFront();
                method.id = details[u"method"].toString();
                method.card = storedCardIn(details);
            });
    if (methods.isEmpty())
        return {};
    const auto mirrored = currentRanksOf(db, idsOf(methods));
    methods.removeIf([&](const PaymentMethod& method) {
        return method.card.type.isEmpty() || mirrored.contains({method.id, Kind::PaymentMethod});
    });
    return methods;
}

} // namespace

Wallet walletOf(Database& db, const QString& customerId, const QString& defaultMethodId)
{
    Wallet wallet{defaultMethodId};
    visitNewest(db, "customer_id = ? AND kind = 'payment_method'", {customerId}, nullptr,
                [&](const Object& object) { wallet.saved << std::get<PaymentMethod>(object); });
    wallet.used = methodsOfLastPayments(db, customerId);
    return wallet;
}

QJsonObject storedCard(const Card& card)
{
    return {{"type", card.type},
            {"brand", card.brand},
            {"last4", card.last4},
            {"exp_month", card.expiryMonth},
            {"exp_year", card.expiryYear}};
}

Card storedCardIn(const QJsonObject& json)
{
    return {json[u"type"].toString(), json[u"brand"].toString(), json[u"last4"].toString(),
            json[u"exp_month"].toInt(), json[u"exp_year"].toInt()};
}

QString cardExpiryPrint(const Database& db, int year, int month)
{
    return cardPrintOf(db, "expiry ", QDate(year, month, 1).toString(u"yyyy-MM"));
}

QString last4Print(const Database& db, const QString& last4)
{
    return cardPrintOf(db, "last4 ", last4);
}

QString receiptPrint(const Database& db, const QString& receiptNumber)
{
    return cardPrintOf(db, "receipt ", receiptNumber);
}

} // namespace billhook::store
