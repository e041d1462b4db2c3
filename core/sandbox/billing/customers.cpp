#include "sandbox/billing/customers.h"

#include <QRegularExpression>

namespace billhook::sandbox {

Resource newCustomer(ObjectStore& store)
{
    Resource customer = store.make("customer", "cus");
    return customer.set("invoice_prefix", customer.id().right(8).toUpper());
}

QJsonValue addressIn(const QString& country)
{
    QJsonObject address{{"country", country}};
    for (const char* key : {"city", "line1", "line2", "postal_code", "state"})
        address[key] = QJsonValue();
    return country.isEmpty() ? QJsonValue() : address;
}

Resource addTaxId(ObjectStore& store, const QString& customerId, const QString& type, const QString& value)
{
    static const QRegularExpression euVat(R"(\A[A-Z]{2}[A-Z0-9]{8,12}\z)");
    if (type == u"eu_vat" && !value.contains(euVat))
        throw ApiError("Invalid value for eu_vat.", "value", "tax_id_invalid");
    const QJsonObject owner{
        {"type", "customer"}, {"customer", customerId}, {"customer_account", QJsonValue()}};
    return store.put(store.make("tax_id", "txi",
                                {{"customer", customerId},
                                 {"owner", owner},
                                 {"type", type},
                                 {"value", value},
                                 {"country", (type == u"eu_vat" ? value : type).left(2).toUpper()}}),
                     "customer.tax_id.created");
}

Resource saveCustomer(ObjectStore& store, const Resource& customer)
{
    const auto defaultOf = [](const Resource& of) {
        return of.child("invoice_settings")["default_payment_method"];
    };
    const QJsonValue before = defaultOf(store.find(customer.id()));
    store.update(customer, "customer.updated");
    if (before == defaultOf(customer))
        return customer;
    for (Resource subscription : store.where("subscription", "_follows_customer", true, customer.id())) {
        if (subscription["default_payment_method"] == before && !subscription.has("ended_at"))
            store.update(subscription.set("default_payment_method", defaultOf(customer)),
                         "customer.subscription.updated");
    }
    return customer;
}

void setDefaultMethod(ObjectStore& store, const QString& customerId, const QString& methodId)
{
    saveCustomer(store, store.find(customerId).setIn("invoice_settings", "default_payment_method", methodId));
}

QString methodToCharge(const ObjectStore& store, const Resource& owner)
{
    const Resource subscription =
        store.find(owner["parent"]["subscription_details"]["subscription"].toString());
    const Resource customer = store.find(owner.customerId());
    for (const Resource& holder : {owner, subscription, customer.child("invoice_settings"), customer}) {
        for (const char* key : {"default_payment_method", "default_source"}) {
            if (holder.has(key))
                return holder.text(key);
        }
    }
    return {};
}

Resource detachMethod(ObjectStore& store, Resource method)
{
    const QString customerId = method.customerId();
    store.update(method.set("_detached", true).unset({"customer"}), "payment_method.detached");
    for (const char* key : {"default_payment_method", "default_source"}) {
        for (Resource subscription : store.where("subscription", key, method.id(), customerId))
            store.update(subscription.unset({key}), "customer.subscription.updated");
        for (Resource invoice : store.where("invoice", key, method.id(), customerId))
            store.put(invoice.unset({key}));
    }
    Resource customer = store.find(customerId);
    if (customer.child("invoice_settings")["default_payment_method"] == method.id())
        customer.setIn("invoice_settings", "default_payment_method", {});
    if (customer["default_source"] == method.id())
        customer.set("default_source",
                     store.where("payment_method", "_is_source", true, customerId).value(0)["id"]);
    saveCustomer(store, customer);
    return method;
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
