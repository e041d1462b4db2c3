#include "sandbox/payments/balance.h"

#include "base/money.h"
#include "sandbox/arithmetic.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 rateUnit = 100'000'000;

/// Cents for one minor unit, times rateUnit. Made-up rates, which swing by 3% over 120 days so that an
/// invoice and its refund differ.
qint64 rateOf(const QString& currency, qint64 at)
{
    static const QHash<QString, qint64> microDollars{
        {"eur", 1'080'000}, {"gbp", 1'270'000}, {"chf", 1'120'000}, {"cad", 730'000}, {"aud", 660'000},
        {"nzd", 610'000},   {"sgd", 740'000},   {"sek", 95'000},    {"nok", 93'000},  {"dkk", 145'000},
        {"pln", 250'000},   {"brl", 180'000},   {"mxn", 55'000},    {"inr", 12'000},  {"jpy", 6'700},
        {"krw", 730},       {"vnd", 40},        {"kwd", 3'250'000}};
    const qint64 minorUnits = currenciesWithDecimals(0).contains(currency)   ? 1
                              : currenciesWithDecimals(3).contains(currency) ? 1000
                                                                             : 100;
    const qint64 perMille = 970 + std::abs(at / day % 120 - 60);
    return microDollars.value(currency, 1'000'000) * 10 * perMille / minorUnits;
}

qint64 midnightAfter(qint64 time, int days)
{
    return (time / day + days) * day;
}

/// `next_payout` is the id that the next daily payout will have, for its transactions to name.
Resource balanceOf(const ObjectStore& store)
{
    constexpr auto id = "sandbox:balance";
    return store.find(id).set({{"id", id}, {"object", "_balance"}});
}

void addToAvailable(ObjectStore& store, Resource& transaction, Resource balance)
{
    if (!balance.has("next_payout"))
        balance.set("next_payout", store.newId("po"));
    transaction.set({{"status", "available"}, {"_payout", balance["next_payout"]}, {"_due", QJsonValue()}});
    store.put(balance.add("available", transaction.number("net"))
                  .set("_due", midnightAfter(store.accountTime() - hour, 1) + hour));
}

Resource sendPayout(ObjectStore& store, Resource payout, qint64 amount)
{
    const qint64 arrival = inDays(store, 1);
    const Resource transaction = moveMoney(
        store, {"payout", "payout", -amount, homeCurrency, payout.id(), payout.text("description")});
    payout.set({{"amount", amount},
                {"currency", homeCurrency},
                {"arrival_date", arrival},
                {"balance_transaction", transaction.id()},
                {"_due", arrival}});
    return store.put(payout, "payout.created");
}

} // namespace

qint64 inDays(const ObjectStore& store, int days)
{
    return midnightAfter(store.accountTime(), days);
}

qint64 inHomeCurrency(const ObjectStore& store, qint64 amount, const QString& currency)
{
    return currency == QLatin1StringView(homeCurrency)
               ? amount
               : shareOf(amount, rateOf(currency, store.accountTime()), rateUnit);
}

Resource moveMoney(ObjectStore& store, const Movement& movement)
{
    const qint64 now = store.accountTime();
    const qint64 amount = inHomeCurrency(store, movement.amount, movement.currency);
    const qint64 availableOn = std::max(movement.availableOn, now);
    Resource transaction = store.make("balance_transaction", "txn",
                                      {{"created", now},
                                       {"available_on", availableOn},
                                       {"type", movement.type},
                                       {"reporting_category", movement.category},
                                       {"source", movement.sourceId},
                                       {"description", textOrNull(movement.description)},
                                       {"currency", homeCurrency},
                                       {"amount", amount},
                                       {"fee", movement.fee},
                                       {"net", amount - movement.fee}});
    if (movement.currency != QLatin1StringView(homeCurrency))
        transaction.set("exchange_rate", static_cast<double>(rateOf(movement.currency, now)) / rateUnit);
    if (movement.fee != 0)
        transaction.append("fee_details", QJsonObject{{"type", "stripe_fee"},
                                                      {"amount", movement.fee},
                                                      {"currency", homeCurrency},
                                                      {"description", movement.feeDescription},
                                                      {"application", QJsonValue()}});
    if (availableOn > now) {
        store.put(balanceOf(store).add("pending", transaction.number("net")));
        return store.put(transaction.set("_due", availableOn));
    }
    addToAvailable(store, transaction, balanceOf(store));
    if (transaction.number("net") > 0)
        store.announce("balance.available", shownBalance(store));
    return store.put(transaction);
}

void makeAvailable(ObjectStore& store, Resource transaction)
{
    addToAvailable(store, transaction,
                   balanceOf(store).add("pending", -transaction.number("net")).set("has_grown", true));
    store.put(transaction);
}

qint64 availableBalance(const ObjectStore& store)
{
    return balanceOf(store).number("available");
}

Resource shownBalance(const ObjectStore& store)
{
    const auto funds = [balance = balanceOf(store)](const char* key) {
        return QJsonArray{QJsonObject{{"amount", balance.number(key)},
                                      {"currency", homeCurrency},
                                      {"source_types", QJsonObject{{"card", balance.number(key)}}}}};
    };
    return {{"object", "balance"}, {"available", funds("available")}, {"pending", funds("pending")}};
}

Resource payOutByHand(ObjectStore& store, qint64 amount, const Resource& fields)
{
    return sendPayout(
        store,
        store.make("payout", "po", fields.json())
            .set({{"automatic", false}, {"status", "pending"}, {"reconciliation_status", "not_applicable"}}),
        amount);
}

Resource cancelPayout(ObjectStore& store, Resource payout)
{
    const Resource back = moveMoney(
        store, {"payout_cancel", "payout_reversal", payout.number("amount"), homeCurrency, payout.id()});
    return store.put(
        payout.set({{"status", "canceled"}, {"failure_balance_transaction", back.id()}}).unset({"_due"}),
        "payout.canceled");
}

void payOutDaily(ObjectStore& store, Resource balance)
{
    if (balance.flag("has_grown"))
        store.announce("balance.available", shownBalance(store));
    // A negative balance waits for later payments, and its transactions are part of their payout.
    if (const qint64 amount = balance.number("available"); amount > 0) {
        const Resource payout = store.make("payout", "po",
                                           {{"id", balance["next_payout"]},
                                            {"automatic", true},
                                            {"description", "STRIPE PAYOUT"},
                                            {"status", "in_transit"},
                                            {"reconciliation_status", "completed"}});
        store.announce("payout.reconciliation_completed", sendPayout(store, payout, amount));
        balance = balanceOf(store).unset({"next_payout"});
    }
    store.put(balance.unset({"_due", "has_grown"}));
}

void processDuePayout(ObjectStore& store, Resource payout)
{
    store.put(payout.set("status", "paid").unset({"_due"}), "payout.paid");
}

} // namespace billhook::sandbox
