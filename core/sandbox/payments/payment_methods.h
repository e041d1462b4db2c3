#pragma once

#include "sandbox/object_store.h"

// Stripe's test cards and bank accounts, which resources/sandbox/test_methods.json lists with what each does.
namespace billhook::sandbox {

constexpr auto goodCard = "pm_card_visa";
constexpr auto failingCard = "pm_card_chargeCustomerFail";

/// The name of the test method that this name or token stands for, such as `tok_visa`. Empty if none does.
QString testMethodNamed(QString name);
/// The name of the test method with this card number, IBAN or account number. Throws if there is none.
QString testMethodNumbered(const QString& type, QString number, const QString& param);
/// A test bank account that can pay in this currency.
QString testBankAccount(const QString& currency, bool fails);

/// The test method's entry, which says how it behaves.
Resource behaviorOf(const Resource& method);
/// Why payments with the method fail, by its entry or by `_decline`. Empty if they do not.
QString declineOf(const Resource& method);
QStringList declinesLike(const Resource& method);
/// What an intent's `last_payment_error` says when the method is declined for this reason.
Resource failureOf(const Resource& method, const QString& declineCode);
bool isBankDebit(const Resource& method);
bool needsAuthentication(const Resource& method, bool offSession);

/// The result is not stored yet.
Resource newMethod(ObjectStore& store, const QString& testMethod);
/// The payment method with this id, or a new one if it is a test method's name. It may belong to this
/// customer or to none.
Resource methodToUse(ObjectStore& store, const QString& idOrName, const QString& customerId,
                     const QString& param);
/// Throws a card error for a card that is declined even then.
Resource attachMethod(ObjectStore& store, Resource method, const QString& customerId);
/// The customer's payment method with this id. A test method's name attaches it, unless the customer has it.
Resource savedMethod(ObjectStore& store, const QString& customerId, const QString& idOrName,
                     const QString& param);

} // namespace billhook::sandbox
