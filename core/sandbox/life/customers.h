#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

constexpr auto goodCard = "pm_card_visa";
constexpr auto failingCard = "pm_card_chargeCustomerFail";

/// The result is not stored yet.
Resource newCustomer(ObjectStore& store);

/// The customer's payment method with this id. A test card's name attaches that card.
Resource cardOf(ObjectStore& store, const QString& customerId, const QString& idOrTestCard,
                const QString& param);
void setDefaultCard(ObjectStore& store, const QString& customerId, const QString& cardId);
/// The subscription's own card, else its customer's. Empty if there is neither.
QString cardToCharge(const ObjectStore& store, const QString& customerId, const Resource& subscription);

/// A negative amount is a credit. `fields` go on the transaction.
Resource changeBalance(ObjectStore& store, const QString& customerId, qint64 amount, const QString& currency,
                       const QJsonObject& fields);

} // namespace billhook::sandbox
