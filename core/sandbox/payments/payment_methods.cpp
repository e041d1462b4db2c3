#include "sandbox/payments/payment_methods.h"

#include "crypto/digest.h"
#include "sandbox/data_file.h"

#include <QDateTime>

namespace billhook::sandbox {
namespace {

const Resource& testMethods()
{
    static const Resource table = readDataFile("test_methods");
    return table;
}

QString firstTestMethod(const std::function<bool(const QString& name, const Resource& entry)>& isWanted)
{
    const QJsonObject methods = testMethods().child("methods").json();
    for (auto method = methods.begin(); method != methods.end(); ++method) {
        if (isWanted(method.key(), method->toObject()))
            return method.key();
    }
    return {};
}

QString typeOf(const Resource& methodOrEntry)
{
    return methodOrEntry["type"].toString("card");
}

QJsonObject failuresLike(const Resource& method)
{
    return testMethods()[isBankDebit(method) ? "debit_failures" : "card_declines"].toObject();
}

QJsonObject cardDetails(const Resource& entry, int year)
{
    const QString brand = entry["brand"].toString("visa");
    return {{"brand", brand},
            {"display_brand", brand},
            {"country", entry["country"].toString("US")},
            {"funding", entry["funding"].toString("credit")},
            {"exp_month", 12},
            {"exp_year", year + 4},
            {"checks", QJsonObject{{"address_line1_check", QJsonValue()},
                                   {"address_postal_code_check", QJsonValue()},
                                   {"cvc_check", "pass"}}},
            {"networks", QJsonObject{{"available", QJsonArray{brand}}, {"preferred", QJsonValue()}}},
            {"three_d_secure_usage", QJsonObject{{"supported", true}}},
            {"regulated_status", "unregulated"},
            {"generated_from", QJsonValue()},
            {"wallet", QJsonValue()}};
}

QJsonObject bankDetails(const Resource& entry)
{
    if (typeOf(entry) == u"sepa_debit")
        return {{"bank_code", entry.text("number").mid(4, 5)},
                {"branch_code", QJsonValue()},
                {"country", entry["country"]},
                {"generated_from", QJsonValue()}};
    return {{"account_holder_type", "individual"},
            {"account_type", "checking"},
            {"bank_name", "STRIPE TEST BANK"},
            {"routing_number", "110000000"},
            {"financial_connections_account", QJsonValue()},
            {"networks", QJsonValue()},
            {"status_details", QJsonValue()}};
}

} // namespace

QString testMethodNamed(QString name)
{
    if (name.startsWith(u"tok_"))
        name.replace(0, 4, "pm_card_");
    name.replace("pm_card_visa_charge", "pm_card_charge");
    if (testMethods().child("methods").json().contains(name))
        return name;
    return firstTestMethod(
        [&](const QString&, const Resource& entry) { return entry.texts("aliases").contains(name); });
}

QString testMethodNumbered(const QString& type, QString number, const QString& param)
{
    number.remove(' ');
    QString name = firstTestMethod([&](const QString&, const Resource& entry) {
        return typeOf(entry) == type && entry["number"] == number.toUpper();
    });
    if (!name.isEmpty())
        return name;
    if (type != u"card")
        throw ApiError("The sandbox takes only Stripe's test account numbers.", param,
                       "invalid_bank_account_iban");
    ApiError error =
        ApiError::declined({{"code", "incorrect_number"},
                            {"message", "Your card number is incorrect. The sandbox takes only Stripe's "
                                        "test numbers, such as 4242 4242 4242 4242."}},
                           {}, false);
    error.param = param;
    throw ApiError(error);
}

QString testBankAccount(const QString& currency, bool fails)
{
    if (currency == u"eur")
        return fails ? "pm_insufficientFunds_de" : "pm_success_de";
    return fails ? "pm_usBankAccount_insufficientFunds" : "pm_usBankAccount_success";
}

Resource behaviorOf(const Resource& method)
{
    return testMethods()["methods"][method.text("_test_card")].toObject();
}

QString declineOf(const Resource& method)
{
    return method["_decline"].toString(behaviorOf(method).text("decline"));
}

QStringList declinesLike(const Resource& method)
{
    return failuresLike(method).keys();
}

Resource failureOf(const Resource& method, const QString& declineCode)
{
    Resource failure = failuresLike(method).value(declineCode).toObject();
    return failure.set({{"type", "card_error"},
                        {"decline_code", isBankDebit(method) ? QJsonValue() : declineCode},
                        {"payment_method", method["id"]}});
}

bool isBankDebit(const Resource& method)
{
    return typeOf(method) != u"card";
}

bool needsAuthentication(const Resource& method, bool offSession)
{
    const QString when = behaviorOf(method).text("authentication");
    if (when.isEmpty())
        return false;
    return when == u"always" || !offSession || (when == u"unless_set_up" && !method.flag("_set_up"));
}

Resource newMethod(ObjectStore& store, const QString& testMethod)
{
    Resource method = store.make("payment_method", "pm", {{"_test_card", testMethod}});
    const Resource entry = behaviorOf(method);
    QJsonObject details =
        typeOf(entry) == u"card"
            ? cardDetails(entry, QDateTime::fromSecsSinceEpoch(store.now(), Qt::UTC).date().year())
            : bankDetails(entry);
    details["last4"] = entry.text("number").right(4);
    details["fingerprint"] = QString(crypto::sha256(testMethod.toUtf8()).toHex().left(16));
    return method.set({{"type", typeOf(entry)}, {typeOf(entry), details}});
}

Resource methodToUse(ObjectStore& store, const QString& idOrName, const QString& customerId,
                     const QString& param)
{
    if (const QString name = store.find(idOrName).has("id") ? QString() : testMethodNamed(idOrName);
        !name.isEmpty())
        return store.put(newMethod(store, name));
    Resource method = store.get("payment_method", idOrName, param);
    if (method.has("customer") && method.customerId() != customerId)
        throw ApiError("The payment method " + idOrName + " belongs to another customer, who must be named.",
                       param);
    if (method.flag("_detached"))
        throw ApiError("The payment method " + idOrName + " was detached, and cannot be used again.", param);
    return method;
}

Resource attachMethod(ObjectStore& store, Resource method, const QString& customerId)
{
    if (method.has("customer"))
        return method;
    if (const Resource behavior = behaviorOf(method); behavior.flag("is_refused_on_saving"))
        throw ApiError::declined(failureOf(method, behavior.text("decline")), {}, false);
    return store.put(method.set("customer", customerId), "payment_method.attached");
}

Resource savedMethod(ObjectStore& store, const QString& customerId, const QString& idOrName,
                     const QString& param)
{
    if (const Resource method = store.find(idOrName); method.kind() == u"payment_method") {
        if (method.customerId() != customerId)
            throw ApiError("The customer does not have a payment method with the ID " + idOrName
                               + ". The payment method must be attached to the customer.",
                           param, "resource_missing");
        return method;
    }
    const Resources known =
        store.where("payment_method", "_test_card", testMethodNamed(idOrName), customerId);
    return known.isEmpty() ? attachMethod(store, methodToUse(store, idOrName, customerId, param), customerId)
                           : known.last();
}

} // namespace billhook::sandbox
