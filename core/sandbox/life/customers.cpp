#include "sandbox/life/customers.h"

namespace billhook::sandbox {

Resource newCustomer(ObjectStore& store)
{
    Resource customer = store.make("customer", "cus");
    return customer.set("invoice_prefix", customer.id().right(8).toUpper());
}

Resource cardOf(ObjectStore& store, const QString& customerId, const QString& idOrTestCard,
                const QString& param)
{
    for (const Resource& card : store.all("payment_method", customerId)) {
        if (card.id() == idOrTestCard || card["_test_card"] == idOrTestCard)
            return card;
    }
    if (idOrTestCard != goodCard && idOrTestCard != failingCard) {
        throw ApiError(QString("The customer has no payment method '%1'. The test cards are %2 and %3.")
                           .arg(idOrTestCard, goodCard, failingCard),
                       param, "resource_missing");
    }
    const QJsonObject card{{"last4", idOrTestCard == goodCard ? "4242" : "0341"}};
    return store.put(store.make("payment_method", "pm",
                                {{"customer", customerId}, {"card", card}, {"_test_card", idOrTestCard}}),
                     "payment_method.attached");
}

void setDefaultCard(ObjectStore& store, const QString& customerId, const QString& cardId)
{
    store.update(store.find(customerId).setIn("invoice_settings", "default_payment_method", cardId),
                 "customer.updated");
}

QString cardToCharge(const ObjectStore& store, const QString& customerId, const Resource& subscription)
{
    const Resource holder = subscription.has("default_payment_method")
                                ? subscription
                                : store.find(customerId).child("invoice_settings");
    return holder.text("default_payment_method");
}

Resource changeBalance(ObjectStore& store, const QString& customerId, qint64 amount, const QString& currency,
                       const QJsonObject& fields)
{
    Resource customer = store.find(customerId);
    const qint64 balance = customer.number("balance") + amount;
    store.update(customer.set({{"balance", balance}, {"currency", currency}}), "customer.updated");
    Resource transaction = store.make(
        "customer_balance_transaction", "cbtxn",
        {{"customer", customerId}, {"amount", amount}, {"currency", currency}, {"ending_balance", balance}});
    store.put(transaction.set(fields));
    return transaction;
}

} // namespace billhook::sandbox
