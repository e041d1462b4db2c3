#pragma once

#include "sandbox/ledger.h"

namespace billhook::sandbox {

constexpr auto goodCard = "pm_card_visa";
constexpr auto failingCard = "pm_card_chargeCustomerFail";

/// Not stored yet.
Resource newCustomer(Ledger& ledger);

/// The customer's payment method with this id. A test card's name attaches that card.
Resource cardOf(Ledger& ledger, const QString& customerId, const QString& idOrTestCard, const QString& param);
void setDefaultCard(Ledger& ledger, const QString& customerId, const QString& cardId);
/// The subscription's own card, else its customer's. Empty if there is neither.
QString cardToCharge(const Ledger& ledger, const QString& customerId, const Resource& subscription);

/// A negative amount is a credit. `fields` go on the transaction.
Resource changeBalance(Ledger& ledger, const QString& customerId, qint64 amount, const QString& currency,
                       const QJsonObject& fields);

} // namespace billhook::sandbox
