#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// The result is not stored yet.
Resource newCustomer(ObjectStore& store);
/// An address with nothing but its country, or null if that is empty.
QJsonValue addressIn(const QString& country);
Resource addTaxId(ObjectStore& store, const QString& customerId, const QString& type, const QString& value);

/// Stores a change. Subscriptions that Checkout began follow the customer to another default payment method.
Resource saveCustomer(ObjectStore& store, const Resource& customer);
void setDefaultMethod(ObjectStore& store, const QString& customerId, const QString& methodId);
/// The default of a subscription or invoice, else its customer's. Empty if there is neither.
QString methodToCharge(const ObjectStore& store, const Resource& owner);
/// Also stops it being any default.
Resource detachMethod(ObjectStore& store, Resource method);

/// A negative amount is a credit. `fields` go on the transaction.
Resource changeBalance(ObjectStore& store, const QString& customerId, qint64 amount, const QString& currency,
                       const QJsonObject& fields);

} // namespace billhook::sandbox
