#pragma once

#include "billing/support/cards.h"
#include "store/database.h"

namespace billhook::store {

// Card details are personal data, so they are sealed, and SQL finds them only by their fingerprints.

/// `defaultMethodId` is the customer's own.
Wallet walletOf(Database& db, const QString& customerId, const QString& defaultMethodId);

QJsonObject storedCard(const Card& card);
Card storedCardIn(const QJsonObject& json);

/// The fingerprints are empty for an empty value.
QString cardExpiryPrint(const Database& db, int year, int month);
QString last4Print(const Database& db, const QString& last4);
QString receiptPrint(const Database& db, const QString& receiptNumber);

} // namespace billhook::store
