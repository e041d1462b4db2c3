#pragma once

#include "sandbox/object_store.h"

// The account's own money, which settles in US dollars. It goes by the account's time.
namespace billhook::sandbox {

constexpr auto homeCurrency = "usd";

/// Money that enters the balance, or leaves it if `amount` is negative.
struct Movement {
    QString type{};
    QString category{};
    qint64 amount = 0;
    QString currency{};
    QString sourceId{};
    QString description{};
    qint64 fee = 0; ///< In the home currency.
    QString feeDescription{};
    qint64 availableOn = 0; ///< At once if that has passed.
};

/// Midnight, so many days from now.
qint64 inDays(const ObjectStore& store, int days);
/// At the day's rate.
qint64 inHomeCurrency(const ObjectStore& store, qint64 amount, const QString& currency);
/// Returns the balance transaction.
Resource moveMoney(ObjectStore& store, const Movement& movement);
/// Runs when a pending balance transaction is due.
void makeAvailable(ObjectStore& store, Resource transaction);

qint64 availableBalance(const ObjectStore& store);
Resource shownBalance(const ObjectStore& store);

/// Stores a payout that someone asked for. `fields` go on it.
Resource payOutByHand(ObjectStore& store, qint64 amount, const Resource& fields);
Resource cancelPayout(ObjectStore& store, Resource payout);
/// Runs early on each day on which money is available, and pays all of it out.
void payOutDaily(ObjectStore& store, Resource balance);
void processDuePayout(ObjectStore& store, Resource payout);

} // namespace billhook::sandbox
